'use client';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { Notice } from './states.tsx';
import type { FormStatus } from './use-form.ts';

interface FormProps {
  form: FormStatus;
  /** The submit button's text. Leave it out to place your own button. */
  submit?: string;
  onCancel?: () => void;
  id?: string;
  className?: string;
  children: ReactNode;
}

export function Form({
  form,
  submit,
  onCancel,
  id,
  className = 'flex flex-col gap-4',
  children,
}: FormProps): ReactNode {
  return (
    <form
      id={id}
      className={className}
      onSubmit={form.onSubmit}
      onInvalid={(event) => (event.target as Element).closest('details')?.setAttribute('open', '')}
    >
      {form.problems.length > 0 && (
        <div className="col-span-full basis-auto" ref={bringIntoView}>
          <Notice tone="bad">
            {form.problems.map(({ message }, index) => (
              <p key={index}>{message}</p>
            ))}
          </Notice>
        </div>
      )}
      {children}
      {submit && (
        <div className="col-span-full flex justify-end gap-2">
          {onCancel && <Button onClick={onCancel}>Cancel</Button>}
          <Button type="submit" variant="primary" busy={form.busy}>
            {submit}
          </Button>
        </div>
      )}
    </form>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
