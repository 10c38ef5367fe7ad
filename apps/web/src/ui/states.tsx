'use client';
import { clsx } from 'clsx';
import { CircleAlert, CircleCheck, Info, Lock, type LucideIcon, SearchX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFailure } from '@/api/problems.ts';
import { type Tone, tones } from './badge.tsx';
import { Button, ButtonLink } from './button.tsx';

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  /** The next step. */
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="m-auto flex max-w-sm flex-col items-center px-4 py-10 text-center">
      {Icon && (
        <span className="mb-3 grid size-9 place-items-center rounded-lg border bg-subtle text-muted">
          <Icon />
        </span>
      )}
      <p className="font-semibold">{title}</p>
      {children && <div className="mt-1 text-balance text-muted">{children}</div>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function Loading({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="flex w-full animate-pulse flex-col gap-3 p-5">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-4 rounded bg-hover" style={{ width: `${70 - ((row * 17) % 40)}%` }} />
      ))}
    </div>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  return (
    <div role="alert" className="m-auto">
      <EmptyState
        icon={CircleAlert}
        title="This could not be loaded"
        action={<Button onClick={onRetry}>Try again</Button>}
      >
        {describeFailure(error)}
      </EmptyState>
    </div>
  );
}

export function NotFound({ thing }: { thing: string }): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      title={`This ${thing} was not found`}
      action={<ButtonLink href="/">Go to Today</ButtonLink>}
    >
      The link may be wrong, or belong to a team that you are not in. Ask its sender for an invitation.
    </EmptyState>
  );
}

/** `to` finishes the sentence "Your role cannot …". */
export function NotAllowed({ to }: { to: string }): ReactNode {
  return (
    <EmptyState
      icon={Lock}
      title={`Your role cannot ${to}`}
      action={<ButtonLink href="/team">See the team</ButtonLink>}
    >
      An owner of the team can change your role.
    </EmptyState>
  );
}

interface LoadedProps<D> {
  query: { data?: D; dataState: string; error?: unknown; refetch: () => Promise<unknown> };
  rows?: number;
  children: (data: NoInfer<D>) => ReactNode;
}

/** Shows a query's loading and error states, and its children once there is data. */
export function Loaded<D>({ query, rows, children }: LoadedProps<D>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  // A retry that fails shows up as the query's next error.
  if (query.error)
    return <ErrorState error={query.error} onRetry={() => void query.refetch().catch(() => undefined)} />;
  return <Loading rows={rows} />;
}

const noticeIcons = { neutral: Info, accent: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

export function Notice({
  tone = 'neutral',
  title,
  action,
  children,
}: {
  tone?: Tone;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const Icon = noticeIcons[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={clsx('flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg px-3 py-2.5', tones[tone])}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2.5">
        <Icon className="mt-0.5" />
        <div className="min-w-0 break-words text-ink">
          {title && <p className="font-medium">{title}</p>}
          {children}
        </div>
      </div>
      {action && <div className="flex gap-2 text-ink">{action}</div>}
    </div>
  );
}
