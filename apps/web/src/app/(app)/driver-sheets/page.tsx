export { DriverSheetsPage as default } from '@/features/driver-sheets/driver-sheets-page.tsx';
