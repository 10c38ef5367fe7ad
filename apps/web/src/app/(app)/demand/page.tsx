export { DemandPage as default } from '@/features/demand/demand-page.tsx';
