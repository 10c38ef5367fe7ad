import { useSearchParams } from 'next/navigation';
import { useCallback } from 'react';

type Params = Record<string, string | number | null | undefined>;

function withParams(search: string, params: Params): string {
  const query = new URLSearchParams(search);
  for (const [name, value] of Object.entries(params)) {
    if (value == null || value === '') query.delete(name);
    else query.set(name, String(value));
  }
  return query.size > 0 ? `?${query}` : '';
}

/** `href('/plan', { id, period: 2 })` gives `/plan?id=…&period=2`. */
export function href(path: string, params: Params = {}): string {
  return path + withParams('', params);
}

/** Changes some parameters of this page's address; null removes one. */
export function setUrlParams(params: Params): void {
  history.replaceState(null, '', location.pathname + withParams(location.search, params) + location.hash);
}

export function useUrlParam(name: string): [string | null, (value: string | null) => void] {
  const set = useCallback((value: string | null) => setUrlParams({ [name]: value }), [name]);
  return [useSearchParams().get(name), set];
}

/** One of a fixed set. The first is the default, and stands in for anything unknown. */
export function useUrlChoice<const T extends string>(
  name: string,
  choices: readonly [T, ...T[]],
): [T, (value: T) => void] {
  const [text, set] = useUrlParam(name);
  return [choices.find((choice) => choice === text) ?? choices[0], (value) => set(value === choices[0] ? null : value)];
}

export function useUrlNumber(name: string, fallback: number): [number, (value: number) => void] {
  const [text, set] = useUrlParam(name);
  const value = text && Number.isFinite(Number(text)) ? Number(text) : fallback;
  return [value, (next) => set(next === fallback ? null : String(next))];
}
