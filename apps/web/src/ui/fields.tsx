'use client';
import { clsx } from 'clsx';
import { ChevronDown, Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId, useState } from 'react';

interface Labelled {
  label: string;
  /** Keeps the label for screen readers only, as in a toolbar or a table cell. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
  className?: string;
}

type FieldProps<Tag extends 'input' | 'select' | 'textarea', In, Out = In> = Labelled &
  Omit<ComponentProps<Tag>, 'value' | 'onChange' | 'children'> & { value: In; onChange: (value: Out) => void };

interface ControlProps {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

/** A label, hint and error around any control. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
}: Labelled & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={clsx('relative flex min-w-0 flex-col gap-1.5', className)}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'font-medium'}>
        {label}
      </label>
      {children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': note ? `${id}-note` : undefined })}
      {note && (
        <p
          id={`${id}-note`}
          role={error ? 'alert' : undefined}
          className={clsx('text-xs', error ? 'text-bad' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </div>
  );
}

function split<P extends Labelled>({
  label,
  hideLabel,
  hint,
  error,
  className,
  ...rest
}: P): [Labelled, Omit<P, keyof Labelled>] {
  return [{ label, hideLabel, hint, error, className }, rest];
}

export function TextField(props: FieldProps<'input', string>): ReactNode {
  const [field, { onChange, ...input }] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <input className="control" {...control} {...input} onChange={(event) => onChange(event.target.value)} />
      )}
    </Field>
  );
}

export function TextAreaField(props: FieldProps<'textarea', string>): ReactNode {
  const [field, { onChange, ...input }] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <textarea
          rows={3}
          className="control h-auto py-1.5"
          {...control}
          {...input}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

/** An empty box is null. */
export function NumberField(
  props: FieldProps<'input', number | null | undefined, number | null> & { unit?: string },
): ReactNode {
  const [field, { value, onChange, unit, ...input }] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <div
          className={clsx(
            'control flex items-center gap-2 has-focus-visible:outline-2 has-focus-visible:outline-accent',
            field.error && 'border-bad',
            input.disabled && 'bg-subtle',
          )}
        >
          <input
            type="number"
            step="any"
            className="h-full w-full min-w-8 flex-1 outline-none placeholder:text-faint"
            {...control}
            {...input}
            value={value ?? ''}
            onChange={(event) => onChange(event.target.value === '' ? null : event.target.valueAsNumber)}
            // Scrolling the page must not change the number under the pointer.
            onWheel={(event) => event.currentTarget.blur()}
          />
          {unit && <span className="truncate text-xs text-muted">{unit}</span>}
        </div>
      )}
    </Field>
  );
}

export function asOptions(items: readonly { id: string; name: string }[]): { value: string; label: string }[] {
  return items.map(({ id, name }) => ({ value: id, label: name }));
}

export function SelectField<T extends string>(
  props: FieldProps<'select', T> & { options: readonly { value: NoInfer<T>; label: string }[] },
): ReactNode {
  const [field, { options, onChange, ...select }] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <select
            className="control appearance-none truncate pr-7"
            {...control}
            {...select}
            onChange={(event) => onChange(event.target.value as T)}
          >
            {options.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          <ChevronDown className="pointer-events-none absolute top-1/2 right-2 size-3.5 -translate-y-1/2 text-muted" />
        </div>
      )}
    </Field>
  );
}

export function CheckboxField(props: FieldProps<'input', boolean>): ReactNode {
  const [{ label, hideLabel, hint, error, className }, { value, onChange, ...input }] = split(props);
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={clsx('relative flex items-start gap-2', className)}>
      <input
        id={id}
        type="checkbox"
        className="mt-0.5 size-4 shrink-0 accent-accent"
        aria-describedby={note ? `${id}-note` : undefined}
        {...input}
        checked={value}
        onChange={(event) => onChange(event.target.checked)}
      />
      <div>
        <label htmlFor={id} className={hideLabel ? 'sr-only' : 'font-medium'}>
          {label}
        </label>
        {note && (
          <p id={`${id}-note`} className={clsx('text-xs', error ? 'text-bad' : 'text-muted')}>
            {note}
          </p>
        )}
      </div>
    </div>
  );
}

export function SearchBox({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  // The URL follows a keystroke a moment later, so the box shows its own text while it has the focus.
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <div className="relative max-w-64 min-w-32 flex-1">
      <Search className="pointer-events-none absolute top-1/2 left-2.5 size-3.5 -translate-y-1/2 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        className="control pl-8"
        value={typed ?? value}
        onBlur={() => setTyped(null)}
        onChange={(event) => {
          setTyped(event.target.value);
          onChange(event.target.value);
        }}
      />
    </div>
  );
}
