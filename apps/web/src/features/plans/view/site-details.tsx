import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { type Format, useFormat } from '@/lib/format.ts';
import { findStop } from '../edit/draft.ts';
import { SiteControls } from '../edit/site-controls.tsx';
import { atRisk, shortfallChance } from './content.ts';
import { RangeBar } from './range-bar.tsx';
import { inTeamUnits } from './reason.ts';
import { type Scene, useScene } from './scene.ts';
import type { Visit } from './site-row.tsx';

function whyNot({ content, draft, sites, period }: Scene, site: string, format: Format): string {
  const { outlook } = sites.get(site)!;
  if (period === 1 && outlook.leftOutReason) return outlook.leftOutReason;
  const { stock, demand } = outlook.periods[period - 1]!;
  const next = content.periods.find(({ number }) => number > period && findStop(draft, number, site));
  return [
    `It expects demand of ${format.number(demand, 1)} and should close with ${format.number(stock, 1)}.`,
    `Its chance of running out is ${format.percent(shortfallChance(outlook, period), 0)}.`,
    next ? `It is served in ${format.periodUnit} ${next.number}.` : '',
  ].join(' ');
}

export function SiteDetails({ site, visit }: { site: string; visit?: Visit }): ReactNode {
  const format = useFormat();
  const scene = useScene();
  const { content, editing, period } = scene;
  const costed = content.periods[period - 1]?.routes
    .flatMap(({ stops }) => stops)
    .find((stop) => stop.site.externalId === site);
  return (
    <div className="flex flex-col gap-3 px-3 pt-1 pb-3">
      {content.brokenRules.map(
        (rule, index) =>
          rule.siteExternalId === site &&
          rule.period === period && (
            <p key={index} className="rounded bg-bad-soft px-2 py-1.5 text-xs text-bad">
              {rule.message}
            </p>
          ),
      )}
      <div>
        <h4 className="text-xs text-muted">{visit ? 'Why this stop' : 'Why no delivery'}</h4>
        <p>
          {inTeamUnits(visit ? (costed?.reason ?? 'Working it out…') : whyNot(scene, site, format), format)}
          {visit?.stop.fillTo != null && ` It is filled to ${format.quantity(visit.stop.fillTo)}.`}
        </p>
      </div>
      <StockOutlook site={site} />
      {editing && <SiteControls key={period} site={site} visit={visit} editing={editing} />}
    </div>
  );
}

const periodsShown = 6;

function StockOutlook({ site }: { site: string }): ReactNode {
  const format = useFormat();
  const { content, draft, sites, period } = useScene();
  const { outlook, capacity, stock } = sites.get(site)!;
  const first = Math.max(0, Math.min(period - 2, content.periods.length - periodsShown));
  const share = (quantity: number): number => Math.min(100, (100 * quantity) / (capacity || 1));
  return (
    <table className="w-full text-xs whitespace-nowrap">
      <caption className="caption-bottom pt-1 text-left text-muted">
        Starts with {format.number(stock ?? 0)}, and holds up to {format.quantity(capacity)}.
      </caption>
      <thead className="text-muted">
        <tr className="*:pb-0.5 *:font-normal">
          <th className="text-left capitalize">{format.periodUnit}</th>
          <th className="pl-3 text-right">Gets</th>
          <th colSpan={2} className="w-full pl-4 text-left">
            Closing stock
          </th>
          <th className="pl-3 text-right">Run-out</th>
        </tr>
      </thead>
      <tbody>
        {content.periods.slice(first, first + periodsShown).map(({ number, startsOn }) => {
          const { stock, stockLow, stockHigh } = outlook.periods[number - 1]!;
          const chance = shortfallChance(outlook, number);
          return (
            <tr key={number} className={clsx('*:py-0.5', number === period && 'font-semibold')}>
              <td>{format.periodLabel(startsOn)}</td>
              <td className="text-right">{format.number(findStop(draft, number, site)?.stop.quantity)}</td>
              <td
                className="w-full pl-4"
                title={`Likely ${format.number(stockLow, 1)} to ${format.quantity(stockHigh)}`}
              >
                <RangeBar low={share(stockLow)} mean={share(stock)} high={share(stockHigh)} />
              </td>
              <td className="pl-2 text-right">{format.number(stock, stock < 10 ? 1 : 0)}</td>
              <td className={clsx('text-right', chance >= atRisk && 'text-bad')}>{format.percent(chance, 0)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
