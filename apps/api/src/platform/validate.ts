import { z } from 'zod';
import { conflict, invalid, Refusal } from './refusal.ts';

export const nameSchema = z.string().trim().min(1, 'Give a name.').max(200, 'Use at most 200 characters.');
export const amountSchema = z.number().min(0, 'Cannot be negative.').max(1e12, 'Is too large.');

/** Parses `value`, or refuses with one error for each bad field, named under `at`. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, at?: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new Refusal(
    result.error.issues.map(({ path, message }) => {
      const field = (at ? [at, ...path] : path).join('.') || undefined;
      return { code: 'INVALID', field, message };
    }),
  );
}

/** Keeps two people who edit one thing from overwriting each other. Call it with the row locked. */
export function requireVersion(current: number, read: number | null | undefined, what: string): void {
  if (read != null && read !== current) {
    throw conflict(`Someone changed this ${what} after you opened it. Reload it to see their change.`, 'version');
  }
}

/** GraphQL and Postgres say null where the file formats leave a key out. */
export function withoutNulls<T>(value: T): WithoutNulls<T>;
export function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item: unknown) => withoutNulls(item));
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const entries = Object.entries(value).filter(([, item]) => item != null);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutNulls<unknown>(item)]));
}

type WithoutNulls<T> = T extends Date
  ? T
  : T extends object
    ? { [K in keyof T]: WithoutNulls<Exclude<T[K], null>> | (null extends T[K] ? undefined : never) }
    : T;

/** Postgres cannot hold a NUL or half a surrogate pair, and would answer with a fault. */
export function requireStorable(value: unknown, path: string[] = []): void {
  if (typeof value === 'string' && (value.includes('\0') || /\p{Surrogate}/u.test(value))) {
    throw invalid('This text holds a character that cannot be stored.', path.join('.'));
  }
  if (typeof value !== 'object' || value === null) return;
  for (const [key, item] of Object.entries(value)) requireStorable(item, [...path, key]);
}
