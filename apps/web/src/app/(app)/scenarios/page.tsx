export { ScenariosPage as default } from '@/features/scenarios/scenarios-page.tsx';
