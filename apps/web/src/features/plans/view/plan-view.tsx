'use client';
import { clsx } from 'clsx';
import { lazy, memo, type ReactNode, Suspense, useMemo } from 'react';
import type { PlanOperationFragment } from '@/generated/graphql.ts';
import { usePainted } from '@/lib/after-paint.ts';
import { FormatContext, useFormatOf } from '@/lib/format.ts';
import { setUrlParams, useUrlChoice } from '@/lib/url-state.ts';
import { Loading } from '@/ui/states.tsx';
import { Segmented } from '@/ui/tabs.tsx';
import { draftOf, findStop, routesIn } from '../edit/draft.ts';
import type { Content } from './content.ts';
import { CostParts } from './cost-parts.tsx';
import { PeriodStrip } from './period-strip.tsx';
import { PlanMap } from './plan-map.tsx';
import { PlanSummary } from './plan-summary.tsx';
import { RouteList } from './route-list.tsx';
import { type Editing, type Scene, SceneContext } from './scene.ts';
import { useSelection } from './selection.ts';
import { transfersIn } from './transfers.ts';

const StockMap = lazy(() => import('./stock-map.tsx'));
const DeliveryTable = lazy(() => import('./delivery-table.tsx'));

const views = [
  { value: 'map', label: 'Map' },
  { value: 'stock', label: 'Stock' },
  { value: 'cost', label: 'Cost' },
  { value: 'deliveries', label: 'Deliveries' },
] as const;

type View = (typeof views)[number]['value'];

interface PlanViewProps {
  /** Select `...PlanView` on a plan, a version or a preview. */
  content: Content;
  /** What the headline figures are set against. */
  baseline?: Content;
  editing?: Editing;
  /** The periods as they are carried out, for their transfers. */
  operations?: readonly PlanOperationFragment[];
  /** Sets the height on a desktop. By default it fills a flex column. */
  className?: string;
}

/** Shows a plan, and needs no workspace. Its selection is in the address: `period`, `route`, `site` and so on. */
export function PlanView({ content, baseline, editing, operations, className = 'flex-1' }: PlanViewProps): ReactNode {
  const format = useFormatOf(content);
  const scene = useSceneOf({ content, editing, operations });
  const [view] = useUrlChoice('view', ['map', 'stock', 'cost', 'deliveries']);
  return (
    <FormatContext value={format}>
      <SceneContext value={scene}>
        <Parts baseline={baseline} view={view} className={className} />
      </SceneContext>
    </FormatContext>
  );
}

/** A new selection passes this by, and reaches the parts that show it through the scene. */
const Parts = memo(function Parts({
  baseline,
  view,
  className,
}: Pick<PlanViewProps, 'baseline' | 'className'> & { view: View }): ReactNode {
  const painted = usePainted();
  return (
    <div className={clsx('flex min-w-0 flex-col lg:min-h-[34rem]', className)}>
      <PlanSummary baseline={baseline} />
      <PeriodStrip />
      <div className="grid min-h-0 flex-1 grid-cols-1 lg:grid-cols-[23rem_minmax(0,1fr)] lg:grid-rows-1">
        <RouteList />
        <div className="flex min-h-0 min-w-0 flex-col max-lg:order-first max-lg:border-b">
          <div className="flex h-11 shrink-0 items-center border-b px-3">
            <Segmented
              label="View"
              value={view}
              onChange={(next) => setUrlParams({ view: next === 'map' ? null : next })}
              options={views}
            />
          </div>
          {/* The map stays mounted, so that coming back to it keeps its place and draws at once. */}
          <div
            className={clsx(
              'h-[26rem] min-h-0 flex-col bg-(--map-land) lg:h-auto lg:flex-1',
              view === 'map' ? 'flex' : 'hidden',
            )}
          >
            {painted && <PlanMap />}
          </div>
          <Suspense fallback={<Loading />}>
            {view === 'stock' && <StockMap />}
            {view === 'cost' && <CostParts />}
            {view === 'deliveries' && <DeliveryTable />}
          </Suspense>
        </div>
      </div>
    </div>
  );
});

function useSceneOf({ content, editing, operations }: PlanViewProps): Scene {
  const asked = useSelection();
  const draft = useMemo(() => editing?.draft ?? draftOf(content), [editing?.draft, content]);
  const sites = useMemo(
    () =>
      new Map(
        content.sites.map((site, index) => [site.externalId, { ...site, outlook: content.outlook.sites[index]! }]),
      ),
    [content],
  );
  const period = content.periods[asked.period - 1] ? asked.period : 1;
  const transfers = useMemo(() => transfersIn(content, operations ?? [], period), [content, operations, period]);
  const indexIn = (list: readonly unknown[], index: number | null): number | null =>
    index !== null && list[index] ? index : null;
  const site = asked.site !== null && sites.has(asked.site) ? asked.site : null;
  const route =
    site === null ? indexIn(routesIn(draft, period), asked.route) : (findStop(draft, period, site)?.route ?? null);
  const transfer = indexIn(transfers, asked.transfer);
  return useMemo(
    () => ({ content, draft, editing, sites, transfers, period, route, transfer, site }),
    [content, draft, editing, sites, transfers, period, route, transfer, site],
  );
}
