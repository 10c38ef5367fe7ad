export { SharedPage as default } from '@/features/sharing/shared-page.tsx';
