import { useQuery } from '@apollo/client/react';
import { clsx } from 'clsx';
import { ChevronDown, History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { PlanHeadFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { setUrlParams } from '@/lib/url-state.ts';
import { Badge } from '@/ui/badge.tsx';
import { Button } from '@/ui/button.tsx';
import { Popover } from '@/ui/menu.tsx';
import { Loaded } from '@/ui/states.tsx';

const versionsQuery = graphql(`
  query PlanVersions($id: ID!) {
    plan(id: $id) {
      id
      versions(first: 100) {
        nodes {
          number
          note
          authorName
          createdAt
          feasible
          cost {
            total
          }
        }
      }
    }
  }
`);

interface VersionListProps {
  plan: PlanHeadFragment;
  shown: number;
}

export function VersionList(props: VersionListProps): ReactNode {
  const [open, setOpen] = useState(false);
  const trigger = (
    <Button variant="ghost" size="sm" icon={History}>
      Version {props.shown}
      <ChevronDown className="size-3" />
    </Button>
  );
  return (
    <Popover label="Versions" trigger={trigger} open={open} onOpenChange={setOpen} className="w-96 p-1">
      <Versions {...props} onChosen={() => setOpen(false)} />
    </Popover>
  );
}

function Versions({ plan, shown, onChosen }: VersionListProps & { onChosen: () => void }): ReactNode {
  const format = useFormat();
  const query = useQuery(versionsQuery, { variables: { id: plan.id } });
  function show(number: number): void {
    setUrlParams({ version: number === plan.version ? null : number });
    onChosen();
  }
  return (
    <Loaded query={query} rows={2}>
      {(data) => (
        <ol>
          {data.plan?.versions.nodes.map(({ number, note, authorName, createdAt, feasible, cost }) => (
            <li key={number}>
              <button
                type="button"
                aria-current={number === shown}
                onClick={() => show(number)}
                className={clsx(
                  'block w-full rounded-md px-2.5 py-2 text-left hover:bg-hover',
                  number === shown && 'bg-accent-soft',
                )}
              >
                <span className="flex items-center gap-2">
                  <span className="font-medium">Version {number}</span>{' '}
                  {!feasible && <Badge tone="bad">Breaks a rule</Badge>}{' '}
                  <span className="ml-auto tabular-nums">{format.money(cost.total)}</span>
                </span>{' '}
                <span className="line-clamp-2 break-words">{note}</span>{' '}
                <span className="block text-xs text-muted">
                  {[authorName, format.ago(createdAt)].filter(Boolean).join(' · ')}
                </span>
              </button>
            </li>
          ))}
        </ol>
      )}
    </Loaded>
  );
}
