import { createContext, useContext } from 'react';
import { setUrlParams } from '@/lib/url-state.ts';
import type { Draft } from '../edit/draft.ts';
import type { Content, Site, SiteOutlook } from './content.ts';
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
export interface Scene {
  content: Content;
  draft: Draft;
  editing?: Editing;
  sites: ReadonlyMap<string, Site & { outlook: SiteOutlook }>;
  /** Counted from 1. */
  period: number;
  /** The period's. */
  transfers: readonly Transfer[];
  /** Indexes `transfers`. */
  transfer: number | null;
  /** Indexes the period's routes. */
  route: number | null;
  /** An external id. */
  site: string | null;
}

export const SceneContext = createContext<Scene | null>(null);

export function useScene(): Scene {
  const scene = useContext(SceneContext);
  if (!scene) throw new Error('This is a part of PlanView.');
  return scene;
}

type Selection = Partial<Pick<Scene, 'period' | 'route' | 'transfer' | 'site'>>;

/** Puts the selection in the address, where routes and transfers count from 1. All but the period is replaced. */
export function select({ period, route, transfer, site }: Selection): void {
  setUrlParams({
    ...(period && { period: period === 1 ? null : period }),
    route: route == null ? null : route + 1,
    transfer: transfer == null ? null : transfer + 1,
    site,
  });
}
