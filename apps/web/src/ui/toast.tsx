'use client';
import { CircleAlert, CircleCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt } from '@/api/problems.ts';
import { createStore, useStore } from '@/lib/store.ts';

interface Toast {
  id: number;
  message: string;
  failed: boolean;
}

const toasts = createStore<Toast[]>([]);
let lastId = 0;

function dismiss(id: number): void {
  toasts.set(toasts.get().filter((shown) => shown.id !== id));
}

function show(message: string, failed: boolean): void {
  const id = ++lastId;
  toasts.set([
    ...toasts
      .get()
      .filter((shown) => shown.message !== message)
      .slice(-2),
    { id, message, failed },
  ]);
  setTimeout(() => dismiss(id), failed ? 12_000 : 4000);
}

export const toast = {
  success: (message: string): void => show(message, false),
  error: (message: string): void => show(message, true),
};

/** Runs a mutation outside a form. Says whether it worked; if not, a toast says why. */
export async function runAction<R>(
  action: () => Promise<R>,
  { success, onDone }: { success?: string; onDone?: (result: R) => void } = {},
): Promise<boolean> {
  const outcome = await attempt(action);
  if (outcome.problems) {
    toast.error(outcome.problems.map((problem) => problem.message).join(' '));
    return false;
  }
  if (success) toast.success(success);
  onDone?.(outcome.result);
  return true;
}

export function Toasts(): ReactNode {
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-4 z-60 flex flex-col items-center gap-2 print:hidden"
    >
      {useStore(toasts).map(({ id, message, failed }) => (
        <div
          key={id}
          className="pointer-events-auto flex max-w-md animate-appear items-start gap-2.5 rounded-lg bg-raised px-3 py-2.5 shadow-pop"
        >
          {failed ? <CircleAlert className="mt-0.5 text-bad" /> : <CircleCheck className="mt-0.5 text-good" />}
          <p className="min-w-0 break-words">{message}</p>
          <button
            type="button"
            aria-label="Dismiss"
            className="mt-0.5 text-muted hover:text-ink"
            onClick={() => dismiss(id)}
          >
            <X />
          </button>
        </div>
      ))}
    </div>
  );
}
