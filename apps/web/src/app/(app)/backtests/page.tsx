export { BacktestsPage as default } from '@/features/backtests/backtests-page.tsx';
