import { useEffect, useState } from 'react';
import type { Draft } from './draft.ts';

/** Unsaved edits. The first `done` steps are in force, and the rest can be redone. */
export interface History {
  baseVersion: number;
  steps: { draft: Draft; label: string }[];
  done: number;
}

/** Each step holds the whole plan, so only this many characters of the latest ones are kept through a reload. */
const mostStored = 1_000_000;

function read(key: string): History | null {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null') as History | null;
  } catch {
    return null;
  }
}

function write(key: string, history: History | null): void {
  try {
    const last = history?.steps[history.done - 1];
    if (!history || !last) return sessionStorage.removeItem(key);
    const count = Math.ceil(mostStored / JSON.stringify(last).length);
    const steps = history.steps.slice(0, history.done).slice(-count);
    sessionStorage.setItem(key, JSON.stringify({ ...history, steps, done: steps.length }));
  } catch {
    // Storage is full or switched off; the edits still live as long as the page.
  }
}

/** Keeps a plan's unsaved edits through reloads of this tab, and visits to other pages or versions. */
export function useHistory(planId: string, setAside: boolean): [History | null, (history: History | null) => void] {
  const key = `plan-edits:${planId}`;
  const [history, setHistory] = useState(() => read(key));
  useEffect(() => write(key, history), [key, history]);
  return setAside ? [null, () => undefined] : [history, setHistory];
}
