'use client';
import type { ReactNode } from 'react';
import { ErrorState } from '@/ui/states.tsx';

/** Reloading also mends the usual cause: the server was upgraded, and this tab asks for files that are gone. */
export default function PageError({ error }: { error: Error }): ReactNode {
  return <ErrorState error={error} onRetry={() => location.reload()} />;
}
