'use client';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ScenarioDifferencesFragment } from '@/generated/graphql.ts';
import { type Format, useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Link } from '@/ui/link.tsx';
import {
  forecastMethods,
  type NumberSetting,
  numberSettings,
  otherSettingNames,
  policies,
  replenishments,
  shownValue,
} from './setting-names.ts';

graphql(`
  fragment ScenarioDifferences on Scenario {
    id
    latestPlan {
      id
    }
    parent {
      id
      name
      latestPlan {
        id
      }
    }
    differences {
      field
      before
      after
      site {
        id
        name
      }
    }
    network {
      id
      warehouses {
        id
        name
      }
      products {
        id
        name
      }
    }
  }
`);

type Difference = ScenarioDifferencesFragment['differences'][number];

const switches = ['site.closed', 'transfers.capped'];
const choices: Partial<Record<string, readonly { value: string; label: string }[]>> = {
  policy: policies,
  replenishment: replenishments,
  forecastMethod: forecastMethods,
};

function describe(
  { field, site, before, after }: Difference,
  namesById: Map<string, string>,
  format: Format,
): { label: string; unit?: string; before: string; after: string } {
  const vehicle = /^vehicles\.(\d+)\./.exec(field)?.[1];
  const key = site ? `site.${field}` : field.replace(/\.\d+\./, '.');
  const number = (numberSettings(format) as Record<string, NumberSetting | undefined>)[key];
  const owner = site?.name ?? (vehicle && `Vehicle type ${Number(vehicle) + 1}`);
  const name = number?.label ?? otherSettingNames[key] ?? field;

  function write(value: string | null | undefined): string {
    if (!value) return key.endsWith('demandFactor') ? '100' : switches.includes(key) ? 'No' : 'Not set';
    if (number) return format.number(shownValue(Number(value), number.scale), 6);
    if (key === 'startsOn') return format.date(value);
    if (switches.includes(key)) return value === 'true' ? 'Yes' : 'No';
    if (key.endsWith('Id')) return namesById.get(value) ?? value;
    const choice = value.toUpperCase().replaceAll('-', '_');
    return choices[key]?.find((option) => option.value === choice)?.label ?? value;
  }
  return {
    label: owner ? `${owner}: ${name.toLowerCase()}` : name,
    unit: after ? number?.unit : undefined,
    before: write(before),
    after: write(after),
  };
}

export function DifferencesCard({
  scenario: { parent, differences, network, latestPlan },
}: {
  scenario: ScenarioDifferencesFragment;
}): ReactNode {
  const format = useFormat();
  if (!parent) return null;
  const namesById = new Map([...network.warehouses, ...network.products].map(({ id, name }) => [id, name]));
  const rows = differences
    .map((difference) => describe(difference, namesById, format))
    .filter(({ before, after }) => before !== after);
  return (
    <Card
      title="Differences"
      description={
        <>
          From{' '}
          <Link className="link" href={href('/scenario', { id: parent.id })}>
            {parent.name}
          </Link>
          , as last saved
        </>
      }
      actions={
        latestPlan &&
        parent.latestPlan && (
          <ButtonLink size="sm" href={href('/compare', { ids: `${parent.latestPlan.id},${latestPlan.id}` })}>
            Compare plans
          </ButtonLink>
        )
      }
    >
      {rows.length === 0 && <p className="text-muted">None yet. Change a setting and save.</p>}
      <ul className="flex flex-col gap-2 tabular-nums">
        {rows.map(({ label, unit, before, after }, index) => (
          <li key={index} className="flex flex-wrap items-center justify-between gap-x-4">
            {label}
            <span className="flex min-w-0 flex-wrap items-center gap-x-1.5 text-muted">
              {before}
              <ArrowRight role="img" aria-label="to" className="size-3" />
              <span className="font-medium text-ink">{after}</span> {unit}
            </span>
          </li>
        ))}
      </ul>
    </Card>
  );
}
