'use client';
import type { ReactNode } from 'react';
import { useLiveSolve } from '@/features/scenarios/use-live-solve.ts';
import { graphql } from '@/generated/gql.ts';
import type { TodayTeamFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Avatar, Badge, StatusBadge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { LinkList, LinkRow } from '@/ui/link-list.tsx';
import { Meter } from '@/ui/meter.tsx';

graphql(`
  fragment TodayTeam on Team {
    id
    plansInReview(first: 5) {
      nodes {
        id
        name
        submittedAt
        submittedBy {
          id
          name
        }
        cost {
          total
        }
      }
    }
    openSolves {
      id
      status
      progress
      bestCost
      scenario {
        id
        name
      }
    }
    auditLog(first: 40) {
      nodes {
        id
        action
        actorName
        summary
        createdAt
      }
    }
  }
`);

const MOST_SHOWN = 5;

type TeamProps = { team: TodayTeamFragment };

export function ReviewsCard({ team }: TeamProps): ReactNode {
  const format = useFormat();
  const {
    can,
    viewer,
    team: { allowSelfApproval },
  } = useWorkspace();
  const plans = team.plansInReview.nodes;
  return (
    <Card flush title="Awaiting review">
      {plans.length === 0 && <p className="px-4 py-3 text-muted">No plan is waiting.</p>}
      <LinkList>
        {plans.map(({ id, name, submittedAt, submittedBy, cost }) => (
          <LinkRow
            key={id}
            href={href('/review', { id })}
            title={name}
            note={`${submittedBy?.name ?? 'Submitted'} · ${format.ago(submittedAt)}`}
          >
            {can.approve && (allowSelfApproval || submittedBy?.id !== viewer.id) && (
              <Badge tone="accent">Needs you</Badge>
            )}
            {format.money(cost.total)}
          </LinkRow>
        ))}
      </LinkList>
    </Card>
  );
}

export function SolvesCard({ team: { openSolves } }: TeamProps): ReactNode {
  if (openSolves.length === 0) return null;
  return (
    <Card
      flush
      title="Solving now"
      description={openSolves.length > MOST_SHOWN && `${MOST_SHOWN} of ${openSolves.length}`}
    >
      <LinkList>
        {openSolves.slice(0, MOST_SHOWN).map((solve) => (
          <SolveRow key={solve.id} solve={solve} />
        ))}
      </LinkList>
    </Card>
  );
}

function SolveRow({ solve }: { solve: TodayTeamFragment['openSolves'][number] }): ReactNode {
  const format = useFormat();
  useLiveSolve(solve);
  return (
    <LinkRow
      href={href('/scenario', { id: solve.scenario.id })}
      title={solve.scenario.name}
      note={solve.bestCost != null && `Best so far: ${format.money(solve.bestCost)}`}
    >
      <Meter label="Time used" className="w-16" value={Math.min(1, solve.progress)} max={1} />
      <StatusBadge status={solve.status} />
    </LinkRow>
  );
}

type Entry = TodayTeamFragment['auditLog']['nodes'][number];

/** A study's plans, or counts typed down a column, would crowd out all else, so each such run shows only its latest. */
function latestOfEachRun(entries: readonly Entry[]): (Entry & { more: number })[] {
  const runs: (Entry & { more: number })[] = [];
  for (const entry of entries) {
    const run = runs.at(-1);
    if (run?.action === entry.action && run.actorName === entry.actorName) run.more++;
    else runs.push({ ...entry, more: 0 });
  }
  return runs;
}

export function ActivityCard({ team }: TeamProps): ReactNode {
  const format = useFormat();
  return (
    <Card title="Recent activity">
      <ul className="flex flex-col gap-3">
        {latestOfEachRun(team.auditLog.nodes)
          .slice(0, MOST_SHOWN)
          .map(({ id, actorName, summary, createdAt, more }) => (
            <li key={id} className="flex gap-2.5">
              <Avatar name={actorName} />
              <p className="min-w-0 pt-0.5 break-words text-muted">
                <span className="font-medium text-ink">{actorName}</span> {summary}
                {more > 0 && `, and ${more} more like it`}
                <time dateTime={createdAt} className="block text-xs">
                  {format.ago(createdAt)}
                </time>
              </p>
            </li>
          ))}
      </ul>
    </Card>
  );
}
