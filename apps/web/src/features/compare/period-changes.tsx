import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { setUrlParams, useUrlNumber, useUrlParam } from '@/lib/url-state.ts';
import { Card } from '@/ui/card.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Segmented } from '@/ui/tabs.tsx';
import { ChangedDeliveries, countChanges } from './changed-deliveries.tsx';
import type { Compared } from './compared.ts';
import { LinkedMaps } from './linked-maps.tsx';

/** The first plan beside one other, period by period, with the deliveries that differ. */
export function PeriodChanges({ entries }: { entries: Compared[] }): ReactNode {
  const format = useFormat();
  const [against, setAgainst] = useUrlNumber('against', 2);
  const [askedDate, setDate] = useUrlParam('on');
  const [site, setSite] = useUrlParam('site');
  const pair = [entries[0]!, (against > 1 && entries[against - 1]) || entries[1]!] as const;
  const { changes } = pair[1];
  const dates = [...new Set(pair.flatMap(({ version }) => version.periods.map(({ startsOn }) => startsOn)))].sort();
  const hasRoutes = (day: string): boolean =>
    pair.some(({ version }) => version.periods.some(({ startsOn, routes }) => startsOn === day && routes.length > 0));
  const date = dates.find((each) => each === askedDate) ?? dates.find(hasRoutes) ?? dates[0]!;
  return (
    <Card
      title="What changes"
      description={countChanges(changes)}
      flush
      actions={
        <>
          {entries.length > 2 && (
            <SelectField
              label="Plan set against plan 1"
              hideLabel
              value={String(entries.indexOf(pair[1]) + 1)}
              onChange={(number) => setAgainst(Number(number))}
              options={entries.slice(1).map(({ name }, index) => ({ value: String(index + 2), label: name }))}
            />
          )}
          <Segmented
            label="Period"
            value={date}
            onChange={setDate}
            options={dates.map((value) => ({ value, label: format.periodLabel(value) }))}
          />
        </>
      }
    >
      <LinkedMaps pair={pair} startsOn={date} selectedSiteId={site} onSelectSite={setSite} />
      <ChangedDeliveries
        changes={changes}
        selected={(change) =>
          change.site.externalId === site && [change.before?.startsOn, change.after?.startsOn].includes(date)
        }
        onSelect={(change) =>
          setUrlParams({ site: change.site.externalId, on: (change.after ?? change.before)?.startsOn })
        }
      />
    </Card>
  );
}
