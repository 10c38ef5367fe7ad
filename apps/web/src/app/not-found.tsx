import type { ReactNode } from 'react';
import { NotFound } from '@/ui/states.tsx';

export default function NotFoundPage(): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center">
      <title>Not found · Tideover</title>
      <NotFound thing="page" />
    </main>
  );
}
