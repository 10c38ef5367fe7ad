export { OperatePage as default } from '@/features/operate/operate-page.tsx';
