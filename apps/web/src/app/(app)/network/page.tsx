export { NetworkPage as default } from '@/features/network/network-page.tsx';
