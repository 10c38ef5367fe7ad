import type { Metadata } from 'next';
import { type ReactNode, Suspense } from 'react';
import { ApiProvider } from '@/api/provider.tsx';
import { waves } from '@/shell/logo.tsx';
import { Toasts } from '@/ui/toast.tsx';
import './globals.css';

// A browser asks for an icon's file again at each change of the address, and every selection is one.
const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="6" fill="#0b6e78"/><path d="${waves}" fill="none" stroke="#fff" stroke-width="1.9" stroke-linecap="round"/></svg>`;

export const metadata: Metadata = {
  description: 'Forecast demand, and plan deliveries, routes and transfers.',
  icons: `data:image/svg+xml,${encodeURIComponent(icon)}`,
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script src="/early.js" />
      </head>
      <body>
        <noscript>Tideover needs JavaScript.</noscript>
        <ApiProvider>
          <Suspense>{children}</Suspense>
        </ApiProvider>
        <Toasts />
      </body>
    </html>
  );
}
