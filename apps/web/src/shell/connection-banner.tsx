'use client';
import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { connected } from '@/api/client.ts';
import { useStore } from '@/lib/store.ts';

export function ConnectionBanner(): ReactNode {
  if (useStore(connected)) return null;
  return (
    <p role="alert" className="flex shrink-0 items-center gap-2 border-b bg-warn-soft px-5 py-2">
      <WifiOff className="text-warn" />
      The connection is lost. Tideover keeps trying, and what you typed is kept.
    </p>
  );
}
