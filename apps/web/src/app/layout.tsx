import type { Metadata } from 'next';
import { type ReactNode, Suspense } from 'react';
import { ApiProvider } from '@/api/provider.tsx';
import { Toasts } from '@/ui/toast.tsx';
import './globals.css';

export const metadata: Metadata = { description: 'Forecast demand, and plan deliveries, routes and transfers.' };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script src="/theme.js" />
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
