'use client';
import { Check, X } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';

interface TogglesProps {
  label: string;
  options: readonly { value: number; label: string }[];
  /** In rising order. */
  value: readonly number[];
  onChange: (value: number[]) => void;
}

/** Any number of short choices, all in view. It is one tab stop, and the arrow keys move within it. */
export function Toggles({ label, options, value, onChange }: TogglesProps): ReactNode {
  return (
    <ToggleGroup.Root
      type="multiple"
      aria-label={label}
      value={value.map(String)}
      onValueChange={(next) => onChange(next.map(Number).sort((a, b) => a - b))}
      className="flex max-h-40 flex-wrap gap-1.5 overflow-auto"
    >
      {options.map((option) => (
        <ToggleGroup.Item
          key={option.value}
          value={String(option.value)}
          className="flex h-8 items-center gap-1 rounded-md border border-line-strong bg-surface px-2.5 font-medium text-muted capitalize -outline-offset-2 hover:text-ink aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent"
        >
          {value.includes(option.value) ? <Check className="size-3.5" /> : <X className="size-3.5 text-faint" />}
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
