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

/** Moves to the same column of the nearest row, above or below, that can be edited there. */
function focusNeighbour(input: HTMLElement, side: 'nextElementSibling' | 'previousElementSibling'): void {
  const cell = input.closest('[role=cell]');
  if (!cell?.parentElement) return;
  const column = [...cell.parentElement.children].indexOf(cell);
  for (let row = cell.parentElement[side]; row; row = row[side]) {
    const neighbour = row.children[column]?.querySelector('input');
    if (neighbour) return neighbour.focus();
  }
}

/** A table cell, as in a spreadsheet: Enter saves and moves down, the arrows move up and down, and Escape reverts. */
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
          if (!['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
          // The browser would step the number.
          event.preventDefault();
          const up = event.key === 'ArrowUp' || (event.key === 'Enter' && event.shiftKey);
          focusNeighbour(event.currentTarget, up ? 'previousElementSibling' : 'nextElementSibling');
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
