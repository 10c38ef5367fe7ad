import { type SyntheticEvent, useState } from 'react';
import { attempt, fieldOf, type Problem } from '@/api/problems.ts';

/** The dotted paths into a form's values, such as `vehicles.0.count`. */
type Path<T> = T extends readonly (infer Item)[]
  ? `${number}` | `${number}.${Path<Item>}`
  : T extends object
    ? { [K in keyof T & string]-?: K | `${K}.${Path<T[K]>}` }[keyof T & string]
    : never;

type Child<T, K> = T extends readonly (infer Item)[] ? Item : K extends keyof T ? T[K] : never;
type At<T, P> = P extends `${infer Head}.${infer Rest}` ? At<NonNullable<Child<T, Head>>, Rest> : Child<T, P>;

export interface Binding<T> {
  name: string;
  value: T;
  onChange: (value: T) => void;
  error?: string;
}

export interface FormStatus {
  busy: boolean;
  dirty: boolean;
  /** Problems that belong to no field on the screen. */
  problems: Problem[];
  onSubmit: (event: SyntheticEvent<HTMLFormElement>) => void;
  /** Throws away what was typed. */
  reset: () => void;
}

export interface FormState<V> extends FormStatus {
  values: V;
  field: <P extends Path<V>>(path: P) => Binding<At<V, P>>;
  set: (changes: Partial<V>) => void;
}

interface FormOptions<V, R> {
  initial: V;
  /** Keeps what was typed across reloads of this tab, until it is sent. Leave it out where a password is typed. */
  draftKey?: string;
  /** Returns a mutation's result, or anything with `errors`. Send only `edited` to leave a colleague's changes standing. */
  submit: (values: V, edited: Partial<V>) => Promise<R>;
  onDone?: (result: R) => void;
}

function valueAt(value: unknown, path: string): unknown {
  return path.split('.').reduce((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], value);
}

function withValue(parent: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(valueAt(parent, key), rest, value);
  return Array.isArray(parent) ? parent.with(Number(key), child) : { ...(parent as object), [key]: child };
}

/** The fields that differ. A form with a `version` is one edit of that version, so it is kept whole. */
function draftOf<V extends object>(values: V, initial: V): Partial<V> | null {
  const edited = Object.entries(values).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(initial[key as keyof V]),
  );
  if (edited.length === 0) return null;
  return 'version' in values ? values : (Object.fromEntries(edited) as Partial<V>);
}

function readDraft<V>(key: string | undefined): Partial<V> | null {
  try {
    return key ? (JSON.parse(sessionStorage.getItem(`draft:${key}`) ?? 'null') as Partial<V> | null) : null;
  } catch {
    return null;
  }
}

function writeDraft(key: string | undefined, draft: unknown): void {
  if (!key) return;
  try {
    if (draft) sessionStorage.setItem(`draft:${key}`, JSON.stringify(draft));
    else sessionStorage.removeItem(`draft:${key}`);
  } catch {
    // Storage is full or switched off; the draft still lives as long as the page.
  }
}

/** The control that a problem is about: the one whose name is the longest ending of the problem's path. */
function controlFor(form: HTMLFormElement, problem: Problem): HTMLInputElement | undefined {
  const path = `.${fieldOf(problem)}`;
  return [...form.querySelectorAll<HTMLInputElement>('input[name], select[name], textarea[name]')]
    .filter(({ name }) => path.endsWith(`.${name}`))
    .sort((a, b) => b.name.length - a.name.length)[0];
}

/** A field follows `initial` until it is edited. Nothing but a successful submit or `reset` drops an edit. */
export function useForm<V extends object, R>({ initial, draftKey, submit, onDone }: FormOptions<V, R>): FormState<V> {
  const [typed, setTyped] = useState(() => ({ draftKey, draft: readDraft<V>(draftKey) }));
  const [placed, setPlaced] = useState<{ problem: Problem; name?: string }[]>([]);
  const [busy, setBusy] = useState(false);
  if (typed.draftKey !== draftKey) setTyped({ draftKey, draft: readDraft<V>(draftKey) });
  const values = typed.draft ? { ...initial, ...typed.draft } : initial;

  function change(update: (current: V) => V): void {
    setTyped((current) => {
      const draft = draftOf(update({ ...initial, ...current.draft }), initial);
      writeDraft(draftKey, draft);
      return { draftKey, draft };
    });
  }

  async function send(form: HTMLFormElement): Promise<void> {
    setBusy(true);
    const outcome = await attempt(() => submit(values, typed.draft ?? {}));
    setBusy(false);
    if (outcome.problems) {
      const controls = outcome.problems.map((problem) => controlFor(form, problem));
      setPlaced(outcome.problems.map((problem, index) => ({ problem, name: controls[index]?.name })));
      for (const control of controls) control?.closest('details')?.setAttribute('open', '');
      controls.find(Boolean)?.focus();
      return;
    }
    setPlaced([]);
    // Whatever was typed while the request was under way has not been sent, so it stays.
    writeDraft(draftKey, null);
    setTyped((current) => (current.draft === typed.draft ? { draftKey, draft: null } : current));
    onDone?.(outcome.result);
  }

  return {
    values,
    busy,
    dirty: JSON.stringify(values) !== JSON.stringify(initial),
    problems: placed.filter(({ name }) => !name).map(({ problem }) => problem),
    set: (changes) => change((current) => ({ ...current, ...changes })),
    reset() {
      change(() => initial);
      setPlaced([]);
    },
    field: <P extends Path<V>>(path: P) => ({
      name: path,
      value: valueAt(values, path) as At<V, P>,
      error: placed.find(({ name }) => name === path)?.problem.message,
      onChange(value) {
        change((current) => withValue(current, path.split('.'), value) as V);
        setPlaced((current) => current.filter(({ name }) => name !== path));
      },
    }),
    onSubmit(event) {
      event.preventDefault();
      // React sends events up through portals, so a dialog's form would also submit the form behind it.
      event.stopPropagation();
      if (!busy) void send(event.currentTarget);
    },
  };
}
