import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface CardProps {
  title?: string;
  description?: ReactNode;
  actions?: ReactNode;
  /** No padding: for a table, list or map. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({ title, description, actions, flush, className, children }: CardProps): ReactNode {
  return (
    <section
      aria-label={title}
      className={clsx('flex min-w-0 flex-col overflow-clip rounded-lg border bg-surface', className)}
    >
      {title && (
        <div
          className={clsx(
            'flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 pt-3',
            flush && 'border-b pb-3',
          )}
        >
          <div className="min-w-0 flex-1 basis-40">
            <h2 className="font-semibold">{title}</h2>
            {description && <p className="mt-0.5 text-xs text-muted">{description}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      <div className={clsx('min-h-0 flex-1', !flush && 'p-4')}>{children}</div>
    </section>
  );
}

/** A row of headline figures. */
export function Stats({ children }: { children: ReactNode }): ReactNode {
  return (
    <dl className="grid shrink-0 grid-cols-2 overflow-hidden rounded-lg border md:grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))]">
      {children}
    </dl>
  );
}

const statTones = { good: 'text-good', warn: 'text-warn', bad: 'text-bad' };

export function Stat({
  label,
  value,
  hint,
  tone,
}: {
  label: string;
  value: ReactNode;
  hint?: ReactNode;
  tone?: keyof typeof statTones;
}): ReactNode {
  return (
    <div className="min-w-0 px-4 py-3 shadow-[1px_0_var(--line),0_1px_var(--line)] max-md:last:odd:col-span-2">
      <dt className="text-xs text-muted">{label}</dt>
      <dd className={clsx('mt-1 text-lg font-semibold tracking-tight', tone && statTones[tone])}>{value}</dd>
      {hint && <dd className="mt-0.5 text-xs text-muted">{hint}</dd>}
    </div>
  );
}

/** Names on the left, values on the right. */
export function Facts({ items }: { items: readonly (readonly [string, ReactNode])[] }): ReactNode {
  return (
    <dl className="flex flex-col gap-2">
      {items.map(([name, value]) => (
        <div key={name} className="flex items-baseline justify-between gap-4">
          <dt className="text-muted">{name}</dt>
          <dd className="min-w-0 text-right break-words">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
