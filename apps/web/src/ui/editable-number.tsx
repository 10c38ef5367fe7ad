'use client';
import { clsx } from 'clsx';
import { type ReactNode, useRef, useState } from 'react';
import { useFormat } from '@/lib/format.ts';
import { runAction } from './toast.tsx';

interface EditableNumberProps {
  label: string;
  value: number | null | undefined;
  /** Returns a mutation's result. If it is refused, the typed number stays in the cell. */
  onSave: (value: number) => Promise<unknown>;
  readOnly?: boolean;
}

/** A table cell that saves on Enter or on leaving it, and reverts on Escape. */
export function EditableNumber({ label, value, onSave, readOnly }: EditableNumberProps): ReactNode {
  const format = useFormat();
  const [typed, setTyped] = useState<string | null>(null);
  const [focused, setFocused] = useState(false);
  const [refused, setRefused] = useState(false);
  const sent = useRef<string>(null);
  if (readOnly) return format.number(value, 3);

  function revert(): void {
    setTyped(null);
    setRefused(false);
  }

  async function save(): Promise<void> {
    if (typed === null || typed === sent.current) return;
    if (typed === '' || Number(typed) === value) return revert();
    sent.current = typed;
    const saved = await runAction(() => onSave(Number(typed)));
    sent.current = null;
    setRefused(!saved);
    if (saved) setTyped((current) => (current === typed ? null : current));
  }

  const resting = !focused && typed === null;
  return (
    <span className="relative -mr-2 min-w-0 flex-1">
      <input
        type="number"
        step="any"
        aria-label={label}
        aria-invalid={refused}
        value={typed ?? value ?? ''}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => {
          setFocused(true);
          event.target.select();
        }}
        onBlur={() => {
          setFocused(false);
          void save();
        }}
        onWheel={(event) => event.currentTarget.blur()}
        onKeyDown={(event) => {
          if (event.key === 'Enter') void save();
          if (event.key === 'Escape') revert();
        }}
        className={clsx(
          'h-7 w-full rounded border border-transparent px-[7px] text-right -outline-offset-1 hover:border-line-strong focus:bg-surface aria-invalid:border-bad',
          resting && 'text-transparent',
        )}
      />
      {resting && (
        <span
          aria-hidden
          className="pointer-events-none absolute inset-y-0 right-2 flex items-center underline decoration-faint decoration-dotted underline-offset-4"
        >
          {format.number(value, 3)}
        </span>
      )}
    </span>
  );
}
