import { createContext, useContext } from 'react';
import type { Draft } from '../edit/draft.ts';
import type { Content, Site, SiteOutlook } from './content.ts';
import type { Selection } from './selection.ts';
import type { Transfer } from './transfers.ts';

/** What makes a plan view editable. */
export interface Editing {
  /** The routes to show. They run ahead of the content, which follows once the server has costed them. */
  draft: Draft;
  /** Says whether the edit was taken. `label` says what was done: "Dropped Dayton". */
  apply: (draft: Draft, label: string) => boolean;
  /** What an edit that is not yet made would come to. */
  price: (draft: Draft) => Promise<{ cost: number; brokenRules: number }>;
}

/** The plan in view and what is selected in it, for every part of the view. */
export interface Scene extends Selection {
  content: Content;
  draft: Draft;
  editing?: Editing;
  sites: ReadonlyMap<string, Site & { outlook: SiteOutlook }>;
  /** The period's. */
  transfers: readonly Transfer[];
}

export const SceneContext = createContext<Scene | null>(null);

export function useScene(): Scene {
  const scene = useContext(SceneContext);
  if (!scene) throw new Error('This is a part of PlanView.');
  return scene;
}
