'use client';
import { skipToken, useQuery } from '@apollo/client/react';
import { GitCompareArrows } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { askOnce } from '@/api/query-options.ts';
import { graphql } from '@/generated/gql.ts';
import { FormatContext, useFormatOf } from '@/lib/format.ts';
import { setUrlParams, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork } from '@/shell/workspace.ts';
import { Button, ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded, NotFound, Notice } from '@/ui/states.tsx';
import { type Compared, mostCompared, nameEntries } from './compared.ts';
import { FiguresTable } from './figures-table.tsx';
import { PeriodChanges } from './period-changes.tsx';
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
        <TooFewPlans />
      ) : (
        <Loaded query={query} rows={8}>
          {() => (comparison && entries ? <Comparison {...comparison} entries={entries} /> : <NotFound thing="plan" />)}
        </Loaded>
      )}
    </Page>
  );
}

function TooFewPlans(): ReactNode {
  const [newest, earlier] = useComparablePlans();
  const action =
    newest && earlier ? (
      <Button onClick={() => setUrlParams({ ids: `${earlier.id},${newest.id}`, versions: null })}>
        Compare the two newest
      </Button>
    ) : (
      <ButtonLink href="/scenarios">Solve another scenario</ButtonLink>
    );
  return (
    <EmptyState icon={GitCompareArrows} title="Choose two to six plans" action={action}>
      They are run against the same simulated demand, so you can tell a real difference from luck.
    </EmptyState>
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
      <PeriodChanges entries={entries} />
    </FormatContext>
  );
}
