'use client';
import { RadioGroup, Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  onChange: (value: T) => void;
  options: readonly { value: T; label: ReactNode; count?: number }[];
}

/** The children are the chosen tab's content. */
export function Tabs<T extends string>({
  label,
  value,
  onChange,
  options,
  children,
}: ChoiceProps<T> & { children: ReactNode }): ReactNode {
  return (
    <Primitive.Root
      value={value}
      onValueChange={(next) => onChange(next as T)}
      className="flex min-h-0 min-w-0 flex-1 flex-col gap-4"
    >
      <Primitive.List
        aria-label={label}
        className="flex shrink-0 gap-3.5 sm:gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--line)]"
      >
        {options.map((option) => (
          <Primitive.Trigger
            key={option.value}
            value={option.value}
            className="flex h-9 items-center gap-1.5 border-b-2 border-transparent font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            {option.label}
            {option.count ? <span className="rounded bg-hover px-1.5 text-xs text-muted">{option.count}</span> : null}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      <Primitive.Content value={value} className="flex min-h-0 flex-1 flex-col gap-5">
        {children}
      </Primitive.Content>
    </Primitive.Root>
  );
}

/** A choice between a few short options, all in view. */
export function Segmented<T extends string>({ label, value, onChange, options }: ChoiceProps<T>): ReactNode {
  return (
    <RadioGroup.Root
      aria-label={label}
      value={value}
      onValueChange={(next) => onChange(next as T)}
      className="inline-flex max-w-full overflow-x-auto rounded-md bg-hover p-0.5"
    >
      {options.map((option) => (
        <RadioGroup.Item
          key={option.value}
          value={option.value}
          className="h-7 rounded px-2.5 text-xs font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-checked:bg-surface aria-checked:text-ink aria-checked:shadow-xs"
        >
          {option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
