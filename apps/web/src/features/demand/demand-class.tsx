import type { ReactNode } from 'react';
import type { DemandClass } from '@/generated/graphql.ts';
import { demandClasses } from '@/lib/colors.ts';
import { Swatch } from '@/ui/badge.tsx';

export const classMeanings: Record<DemandClass, string> = {
  SMOOTH: 'Orders often, in even amounts',
  ERRATIC: 'Orders often, in uneven amounts',
  INTERMITTENT: 'Orders now and then, in even amounts',
  LUMPY: 'Orders now and then, in uneven amounts',
};

export function classLook(id: DemandClass | null | undefined): { label: string; color: string } {
  return demandClasses.find((each) => each.id === id) ?? { label: 'No demand', color: 'var(--faint)' };
}

export function ClassLabel({ id }: { id: DemandClass | null | undefined }): ReactNode {
  const { label, color } = classLook(id);
  return (
    <span className="inline-flex items-center gap-1.5">
      <Swatch color={color} />
      {label}
    </span>
  );
}

/** The notes that should make a planner look, in a few words each. */
export const noteFlags: Partial<Record<string, string>> = {
  stopped: 'May have stopped',
  'single-demand': 'One sale only',
  borrowed: 'New, borrowed',
  'stated-rate': 'New, stated rate',
  'no-history': 'New, no forecast',
  'no-demand': 'No demand',
  override: 'Adjusted',
  'known-orders': 'Known orders',
};
