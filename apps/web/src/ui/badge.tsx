import { clsx } from 'clsx';
import type { ReactNode } from 'react';

export const tones = {
  neutral: 'bg-hover text-muted',
  accent: 'bg-accent-soft text-accent',
  good: 'bg-good-soft text-good',
  warn: 'bg-warn-soft text-warn',
  bad: 'bg-bad-soft text-bad',
};

export type Tone = keyof typeof tones;

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex h-5 shrink-0 items-center gap-1 rounded px-1.5 text-xs font-medium whitespace-nowrap [&>svg]:size-3',
        tones[tone],
      )}
    >
      {children}
    </span>
  );
}

const statuses = {
  QUEUED: ['Queued', 'neutral'],
  RUNNING: ['Running', 'accent'],
  SUCCEEDED: ['Finished', 'good'],
  FAILED: ['Failed', 'bad'],
  CANCELLED: ['Cancelled', 'neutral'],
  DRAFT: ['Draft', 'neutral'],
  IN_REVIEW: ['In review', 'accent'],
  CHANGES_REQUESTED: ['Changes requested', 'warn'],
  APPROVED: ['Approved', 'good'],
  SUPERSEDED: ['Superseded', 'neutral'],
} as const;

/** Of a job or a plan. */
export type Status = keyof typeof statuses;

export function statusLabel(status: Status): string {
  return statuses[status][0];
}

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const [label, tone] = statuses[status];
  return <Badge tone={tone}>{label}</Badge>;
}

export function Swatch({ color }: { color: string }): ReactNode {
  return <span aria-hidden className="inline-block size-2 shrink-0 rounded-full" style={{ background: color }} />;
}

export function Avatar({ name }: { name: string }): ReactNode {
  const initials = name
    .trim()
    .split(/\s+/)
    .slice(0, 2)
    .map((word) => [...word][0]);
  return (
    <span
      aria-hidden
      className="grid size-6 shrink-0 place-items-center rounded-full bg-accent-soft text-[0.625rem] font-semibold text-accent uppercase"
    >
      {initials}
    </span>
  );
}
