import { useQuery } from '@apollo/client/react';
import { ArrowLeftToLine, ChevronDown, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { setUrlParams } from '@/lib/url-state.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { Menu, MenuItem, MenuLabel } from '@/ui/menu.tsx';
import { mostCompared } from './compared.ts';

const choicesQuery = graphql(`
  query ComparablePlans($networkId: ID!) {
    network(id: $networkId) {
      id
      plans(first: 100) {
        nodes {
          id
          name
          version
        }
      }
    }
  }
`);

export function useComparablePlans(): { id: string; name: string; version: number }[] {
  return useQuery(choicesQuery, { variables: { networkId: useNetwork().id } }).data?.network?.plans.nodes ?? [];
}

interface Choice {
  id: string;
  version?: number;
}

/** The plans being compared. Either all name a version or none does. */
export function PlanPicker({ chosen, names }: { chosen: Choice[]; names?: string[] }): ReactNode {
  const plans = useComparablePlans();
  const pinned = chosen.some(({ version }) => version);
  const rest = plans.filter((plan) => !chosen.some(({ id }) => id === plan.id));
  const choose = (next: Choice[]): void =>
    setUrlParams({
      ids: next.map(({ id }) => id).join(),
      versions: pinned ? next.map(({ version }) => version).join() : null,
      against: null,
    });
  return (
    <div className="flex flex-wrap items-center gap-2">
      {chosen.map((choice, index) => {
        const others = chosen.toSpliced(index, 1);
        const trigger = (
          <Button className="max-w-full">
            <span className="text-muted">{index + 1}</span>{' '}
            <span className="truncate">
              {names?.[index] ?? plans.find(({ id }) => id === choice.id)?.name ?? 'Plan'}
            </span>
            <ChevronDown className="size-3.5 text-muted" />
          </Button>
        );
        return (
          <Menu key={index} align="start" trigger={trigger}>
            <MenuItem icon={ArrowLeftToLine} disabled={index === 0} onSelect={() => choose([choice, ...others])}>
              Set the others against this
            </MenuItem>
            <MenuItem icon={X} onSelect={() => choose(others)}>
              Remove
            </MenuItem>
          </Menu>
        );
      })}
      {chosen.length < mostCompared && (
        <Menu
          align="start"
          trigger={
            <Button variant={chosen.length < 2 ? 'primary' : 'ghost'} icon={Plus}>
              Add a plan
            </Button>
          }
        >
          {rest.map((plan) => (
            <MenuItem key={plan.id} onSelect={() => choose([...chosen, plan])}>
              {plan.name}
            </MenuItem>
          ))}
          {rest.length === 0 && <MenuLabel>No other plans</MenuLabel>}
        </Menu>
      )}
    </div>
  );
}
