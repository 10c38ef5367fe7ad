import { type DragEvent, useEffect, useEffectEvent, useState } from 'react';
import { createStore, useStore } from '@/lib/store.ts';
import { useScene } from '../view/scene.ts';
import { select } from '../view/selection.ts';
import type { Draft, Slot } from './draft.ts';
import { moveToPeriod, putOnRoute } from './placement.ts';

const lingerMilliseconds = 120;

/** The external id of the site being dragged. */
export const dragged = createStore<string | null>(null);

export type Target = Pick<Slot, 'period'> & Partial<Slot>;

export interface Quote {
  change: number;
  breaksRule: boolean;
}

interface DropZone {
  /** Where the stop would land, while it is held over the zone. */
  target: Target | null;
  /** What dropping it there would cost, once known. */
  quote: Quote | null;
  handlers: Partial<Record<'onDragOver' | 'onDragEnter' | 'onDragLeave' | 'onDrop', (event: DragEvent) => void>>;
}

/** Lets an element take a dragged stop, and prices the move while the stop hovers. */
export function useDropZone(targetAt: (event: DragEvent) => Target, accepts = true): DropZone {
  const { content, draft, editing, period, sites } = useScene();
  const site = useStore(dragged);
  const [hovered, setHovered] = useState<Target | null>(null);
  const [priced, setPriced] = useState<{ target: Target; draft: Draft; quote: Quote } | null>(null);
  const target = site === null ? null : hovered;

  const edited = (id: string, to: Target): Draft =>
    to.period === period ? putOnRoute(content, draft, id, to) : moveToPeriod(content, draft, id, period, to.period);

  const price = useEffectEvent(async (id: string, to: Target) => {
    const result = await editing?.price(edited(id, to)).catch(() => undefined);
    if (!result) return;
    const quote = {
      change: result.cost - content.cost.total,
      breaksRule: result.brokenRules > content.brokenRules.length,
    };
    setPriced({ target: to, draft, quote });
  });
  useEffect(() => {
    if (site === null || !target) return;
    const timer = setTimeout(() => void price(site, target), lingerMilliseconds);
    return () => clearTimeout(timer);
  }, [site, target]);

  if (!editing || !accepts) return { target: null, quote: null, handlers: {} };
  function hover(event: DragEvent): void {
    if (dragged.get() === null) return;
    event.preventDefault();
    const next = targetAt(event);
    setHovered((current) => (current && current.position === next.position ? current : next));
  }
  return {
    target,
    quote: priced?.target === target && priced.draft === draft ? priced.quote : null,
    handlers: {
      onDragEnter: hover,
      onDragOver: hover,
      onDragLeave: ({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null)) setHovered(null);
      },
      onDrop(event) {
        const [id, to] = [dragged.get(), targetAt(event)];
        if (id === null) return;
        event.preventDefault();
        dragged.set(null);
        setHovered(null);
        const taken = editing.apply(edited(id, to), `Moved ${sites.get(id)?.name}`);
        if (taken && to.period !== period) select({ period: to.period, site: id });
      },
    },
  };
}
