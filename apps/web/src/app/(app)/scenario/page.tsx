export { ScenarioPage as default } from '@/features/scenarios/scenario-page.tsx';
