'use client';
import { skipToken, useQuery } from '@apollo/client/react';
import { GitCompareArrows } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { askOnce } from '@/api/query-options.ts';
import { graphql } from '@/generated/gql.ts';
import { FormatContext, useFormat, useFormatOf } from '@/lib/format.ts';
import { setUrlParams, useUrlNumber, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork } from '@/shell/workspace.ts';
import { Card } from '@/ui/card.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded, NotFound, Notice } from '@/ui/states.tsx';
import { Segmented } from '@/ui/tabs.tsx';
import { ChangedDeliveries, countChanges } from './changed-deliveries.tsx';
import { type Compared, mostCompared, nameEntries } from './compared.ts';
import { FiguresTable } from './figures-table.tsx';
import { LinkedMaps } from './linked-maps.tsx';
import { PlanPicker, useComparablePlans } from './plan-picker.tsx';
import { Verdicts } from './verdicts.tsx';

const comparisonQuery = graphql(`
  query ComparePlans($ids: [ID!]!, $versions: [Int!]) {
    planComparison(planIds: $ids, versions: $versions) {
      paths
      warnings
      entries {
        ...ComparedEntry
        plan {
          id
          network {
            id
          }
        }
      }
    }
  }
`);

export function ComparePage(): ReactNode {
  const ids = useUrlParam('ids')[0]?.split(',').filter(Boolean).slice(0, mostCompared) ?? [];
  const asked = useUrlParam('versions')[0]
    ?.match(/\d{1,9}/g)
    ?.map(Number);
  const versions = asked?.length === ids.length ? asked : undefined;
  const query = useQuery(comparisonQuery, ids.length < 2 ? skipToken : { variables: { ids, versions }, ...askOnce });
  const comparison = ids.length < 2 ? undefined : query.data?.planComparison;
  const entries = useMemo(() => comparison && nameEntries(comparison.entries), [comparison]);
  // A comparison is costly, so it is made again only when one of its own plans has a new version.
  const newer = useComparablePlans()
    .filter(
      ({ id, version }) =>
        !versions && entries?.some((entry) => entry.plan.id === id && entry.version.number < version),
    )
    .map(({ id, version }) => `${id}/${version}`)
    .join();
  const { refetch } = query;
  useEffect(() => {
    if (newer) refetch().catch(() => undefined);
  }, [newer, refetch]);
  useFollowNetwork(comparison?.entries[0]?.plan.network.id);
  return (
    <Page title="Compare" parent={{ label: 'Plans', href: '/plans' }}>
      <PlanPicker
        chosen={ids.map((id, index) => ({ id, version: versions?.[index] }))}
        names={entries?.map(({ name }) => name)}
      />
      {ids.length < 2 ? (
        <EmptyState icon={GitCompareArrows} title="Choose two to six plans">
          They are run against the same simulated demand, so you can tell a real difference from luck.
        </EmptyState>
      ) : (
        <Loaded query={query} rows={8}>
          {() => (comparison && entries ? <Comparison {...comparison} entries={entries} /> : <NotFound thing="plan" />)}
        </Loaded>
      )}
    </Page>
  );
}

function Comparison({
  paths,
  warnings,
  entries,
}: {
  paths: number;
  warnings: string[];
  entries: Compared[];
}): ReactNode {
  const format = useFormatOf(entries[0]!.version);
  return (
    <FormatContext value={format}>
      {warnings.length > 0 && (
        <Notice tone="warn" title="These plans are not quite like for like">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
      <Card
        title={`Against ${entries[0]!.name}`}
        description={`Expected cost on the same ${format.number(paths)} simulated futures. The intervals cover the luck of that draw, not an error in the forecast.`}
      >
        <Verdicts entries={entries} />
      </Card>
      <Card
        title="Side by side"
        description="With each difference from plan 1. One that could be luck, by its 95% interval, is grey."
        flush
      >
        <FiguresTable entries={entries} />
      </Card>
      <Changes entries={entries} />
    </FormatContext>
  );
}

function Changes({ entries }: { entries: Compared[] }): ReactNode {
  const format = useFormat();
  const [against, setAgainst] = useUrlNumber('against', 2);
  const [askedDate, setDate] = useUrlParam('on');
  const [site, setSite] = useUrlParam('site');
  const pair = [entries[0]!, (against > 1 && entries[against - 1]) || entries[1]!] as const;
  const { changes } = pair[1];
  const dates = [...new Set(pair.flatMap(({ version }) => version.periods.map(({ startsOn }) => startsOn)))].sort();
  const date = dates.find((each) => each === askedDate) ?? dates[0]!;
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
