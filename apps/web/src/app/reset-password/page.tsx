export { ResetPasswordPage as default } from '@/features/accounts/reset-password-page.tsx';
