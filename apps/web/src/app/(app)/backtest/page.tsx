export { BacktestPage as default } from '@/features/backtests/backtest-page.tsx';
