'use client';
import { X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { NetworkSiteFragment } from '@/generated/graphql.ts';
import { demandClasses } from '@/lib/colors.ts';
import { type Format, useFormat } from '@/lib/format.ts';
import { href, useUrlChoice } from '@/lib/url-state.ts';
import { SiteMap } from '@/map/site-map.tsx';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton, Button, ButtonLink } from '@/ui/button.tsx';
import { Facts } from '@/ui/card.tsx';
import { Segmented } from '@/ui/tabs.tsx';
import { classOf, coverColor, coverLegend, noForecast, type SiteForecast } from './site-colors.ts';
import { useSiteChanges } from './use-site-changes.ts';

interface NetworkMapProps {
  sites: readonly NetworkSiteFragment[];
  forecasts: Map<string, SiteForecast>;
  selectedId: string | null;
  onSelect: (id: string | null) => void;
  onEdit: (id: string) => void;
}

function summary(
  { kind, stockPoint }: NetworkSiteFragment,
  forecast: SiteForecast | undefined,
  format: Format,
): { label: string; value: string }[] {
  if (kind === 'WAREHOUSE')
    return [{ label: 'Stock', value: stockPoint?.stock == null ? 'No limit' : format.quantity(stockPoint.stock) }];
  return [
    { label: 'Stock', value: `${format.number(stockPoint?.stock ?? 0)} of ${format.quantity(stockPoint?.capacity)}` },
    { label: `Demand a ${format.periodUnit}`, value: format.quantity(forecast?.meanDemand) },
    { label: 'Cover', value: format.periods(forecast?.periodsOfCover) },
    { label: 'Kind of demand', value: classOf(forecast).label },
  ];
}

export function NetworkMap({ sites, forecasts, selectedId, onSelect, onEdit }: NetworkMapProps): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const changes = useSiteChanges();
  const [colorBy, setColorBy] = useUrlChoice('color', ['cover', 'class']);
  const marked = useMemo(
    () =>
      sites.map((site) => {
        const forecast = forecasts.get(site.id);
        const warehouse = site.kind === 'WAREHOUSE';
        const color = colorBy === 'cover' ? coverColor(forecast) : classOf(forecast).color;
        return { ...site, warehouse, color: warehouse ? undefined : color, tip: summary(site, forecast, format) };
      }),
    [sites, forecasts, colorBy, format],
  );
  const selected = marked.find(({ id }) => id === selectedId);
  const legend = [
    ...(colorBy === 'cover' ? coverLegend(format.periodUnit) : demandClasses),
    ...(marked.some(({ color }) => color === noForecast.color) ? [noForecast] : []),
  ];

  return (
    <div className="relative min-h-96 max-lg:order-first max-lg:border-b lg:border-l">
      <SiteMap
        label="Map of the sites"
        className="h-full"
        sites={marked}
        selectedSiteId={selectedId}
        onSelectSite={onSelect}
        legend={legend}
      />
      <div className="absolute top-2 right-12 rounded-md border shadow-xs">
        <Segmented
          label="Colour by"
          value={colorBy}
          onChange={setColorBy}
          options={[
            { value: 'cover', label: 'Cover' },
            { value: 'class', label: 'Demand' },
          ]}
        />
      </div>
      {selected && (
        <section
          aria-label={selected.name}
          className="absolute right-2 bottom-14 flex w-64 flex-col gap-3 rounded-lg bg-raised p-3 shadow-pop"
        >
          <div className="flex items-center justify-between gap-2">
            <h2 className="truncate font-semibold">{selected.name}</h2>
            <Button
              variant="ghost"
              size="sm"
              icon={X}
              aria-label="Clear the selection"
              className="-m-1.5"
              onClick={() => onSelect(null)}
            />
          </div>
          <Facts items={selected.tip.map(({ label, value }) => [label, value])} />
          <div className="flex gap-1.5">
            {!selected.warehouse && (
              <ButtonLink size="sm" href={href('/site', { id: selected.id })}>
                Open
              </ButtonLink>
            )}
            {can.edit && !selected.archivedAt && (
              <>
                <Button size="sm" onClick={() => onEdit(selected.id)}>
                  Edit
                </Button>
                <ActionButton
                  size="sm"
                  variant="ghost"
                  className="ml-auto"
                  action={() => changes.archive(selected)}
                  success={`${selected.name} archived. Restore it from the page’s menu.`}
                >
                  Archive
                </ActionButton>
              </>
            )}
          </div>
        </section>
      )}
    </div>
  );
}
