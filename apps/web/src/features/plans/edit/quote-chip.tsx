import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import type { Quote } from './drag.ts';

export function QuoteChip({ quote, className }: { quote: Quote | null; className: string }): ReactNode {
  const format = useFormat();
  if (!quote) return null;
  return (
    <span
      role="status"
      aria-label="Cost of this move"
      className={clsx(
        'pointer-events-none absolute z-20 rounded px-1.5 py-0.5 text-xs font-medium whitespace-nowrap text-surface tabular-nums',
        quote.breaksRule ? 'bg-bad' : 'bg-ink',
        className,
      )}
    >
      {format.moneyChange(quote.change)}
      {quote.breaksRule && ' · breaks a rule'}
    </span>
  );
}
