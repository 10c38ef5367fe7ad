import { useSyncExternalStore } from 'react';

export type ThemeChoice = 'system' | 'light' | 'dark';

function subscribe(listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

/** The theme in force, for drawing that CSS cannot reach. */
export function useTheme(): string | undefined {
  return useSyncExternalStore(
    subscribe,
    () => document.documentElement.dataset.theme,
    () => undefined,
  );
}

export function useThemeChoice(): [string, (choice: ThemeChoice) => void] {
  return [
    useSyncExternalStore(
      subscribe,
      () => localStorage.getItem('theme') ?? 'system',
      () => 'system',
    ),
    chooseTheme,
  ];
}

function chooseTheme(choice: ThemeChoice): void {
  localStorage.setItem('theme', choice);
  // public/early.js applies the choice, in this tab as in the others.
  dispatchEvent(new StorageEvent('storage'));
}
