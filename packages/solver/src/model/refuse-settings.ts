import { InputError } from './input-error.ts';
import type { Method } from './solve-options.ts';

/** Throws an `InputError` that names every setting which is in use, and which the method cannot honour. */
export function refuseSettings(method: Method, inUse: Record<string, boolean>): void {
  const names = Object.keys(inUse).filter((name) => inUse[name]);
  if (names.length === 0) return;
  const list = new Intl.ListFormat('en', { type: 'disjunction' }).format(names);
  throw new InputError(`The ${method} method cannot honour ${list}. Use the auto method.`);
}
