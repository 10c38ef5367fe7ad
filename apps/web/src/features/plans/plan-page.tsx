'use client';
import { useQuery } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import { memo, type ReactNode, useEffect } from 'react';
import { askAhead } from '@/api/ask-ahead.ts';
import { askOnce } from '@/api/query-options.ts';
import { graphql } from '@/generated/gql.ts';
import type { PlanHeadFragment, ShownVersionFragment } from '@/generated/graphql.ts';
import { useFollowNetwork, useWorkspace, workspaceQuery } from '@/shell/workspace.ts';
import { StatusBadge } from '@/ui/badge.tsx';
import { Page } from '@/ui/page.tsx';
import { ErrorState, Loading, NotFound } from '@/ui/states.tsx';
import { EditBar } from './edit/edit-bar.tsx';
import { useEditor } from './edit/use-editor.ts';
import { useWarmUp } from './edit/use-warm-up.ts';
import { PlanActions } from './plan-actions.tsx';
import { PlanNotices } from './plan-notices.tsx';
import { PlanProblems } from './plan-problems.tsx';
import { wasApproved } from './status.ts';
import { VersionList } from './version-list.tsx';
import { PlanView } from './view/plan-view.tsx';

graphql(`
  fragment PlanHead on Plan {
    id
    name
    status
    version
    outOfDate
    network {
      id
    }
    scenario {
      id
      name
    }
    latestSolve {
      ...PlanSolve
    }
    operations {
      ...PlanOperation
    }
  }
`);

graphql(`
  fragment ShownVersion on PlanVersion {
    number
    authorName
    ...PlanView
  }
`);

const headQuery = graphql(`
  query PlanHead($id: ID!) {
    plan(id: $id) {
      ...PlanHead
    }
  }
`);

const contentQuery = graphql(`
  query PlanVersionContent($id: ID!, $number: Int) {
    plan(id: $id) {
      versionAt(number: $number) {
        ...ShownVersion
      }
    }
  }
`);

const parent = { label: 'Plans', href: '/plans' };

interface Asked {
  id: string;
  /** Null for the newest version. */
  number: number | null;
}

function askedIn(params: URLSearchParams): Asked {
  const version = Number(params.get('version'));
  return { id: params.get('id') ?? '', number: version >= 1 && version < 1e9 ? Math.floor(version) : null };
}

// Opened by its address, the page need not wait for the shell before it asks for the plan.
if (typeof window !== 'undefined' && location.pathname === '/plan') {
  const asked = askedIn(new URLSearchParams(location.search));
  askAhead(workspaceQuery, {});
  askAhead(headQuery, { id: asked.id });
  askAhead(contentQuery, asked);
}

export function PlanPage(): ReactNode {
  const { id, number } = askedIn(useSearchParams());
  return <PlanLoader key={`${id}/${number}`} id={id} number={number} />;
}

/**
 * The head is small and live. The content is large and a version never changes, so it is asked for once a version.
 * A change of selection in the address stops here, and reaches only the parts that show it.
 */
const PlanLoader = memo(function PlanLoader({ id, number }: Asked): ReactNode {
  const head = useQuery(headQuery, { variables: { id } });
  const content = useQuery(contentQuery, { variables: { id, number }, ...askOnce });
  const plan = (head.data ?? head.previousData)?.plan;
  const loaded = content.data ?? content.previousData;
  const shown = loaded?.plan?.versionAt;
  const { refetch } = content;
  const behindOf = number === null && plan && shown && shown.number < plan.version ? plan.version : null;
  useEffect(() => {
    if (behindOf) refetch().catch(() => undefined);
  }, [behindOf, refetch]);
  useFollowNetwork(plan?.network.id);

  if (plan && shown) return <Workbench plan={plan} shown={shown} pinned={number !== null} reload={refetch} />;
  const error = head.error ?? content.error;
  return (
    <Page title={plan?.name ?? 'Plan'} parent={parent} layout="fill">
      {error ? (
        <ErrorState error={error} onRetry={() => void Promise.allSettled([head.refetch(), refetch()])} />
      ) : loaded && !shown ? (
        <NotFound thing={loaded.plan ? 'version' : 'plan'} />
      ) : (
        <Loading rows={8} />
      )}
    </Page>
  );
});

interface WorkbenchProps {
  plan: PlanHeadFragment;
  shown: ShownVersionFragment;
  /** The address names a version. */
  pinned: boolean;
  reload: () => Promise<unknown>;
}

function Workbench({ plan, shown, pinned, reload }: WorkbenchProps): ReactNode {
  const { can } = useWorkspace();
  const editor = useEditor(plan.id, shown, reload, pinned);
  const editable = can.edit && !pinned && !wasApproved(plan);
  const dirty = editor.labels.length > 0;
  useWarmUp(editor, editable);
  const overtaken = dirty && !editor.saving && (!editable || editor.baseVersion !== plan.version);
  return (
    <Page
      title={plan.name}
      parent={parent}
      layout="fill"
      meta={
        <>
          <StatusBadge status={plan.status} />
          <VersionList plan={plan} shown={shown.number} />
          <PlanProblems content={editor.content} />
        </>
      }
      actions={<PlanActions plan={plan} version={shown.number} editor={editor} editable={editable} />}
    >
      <PlanNotices plan={plan} shown={shown} editor={editor} pinned={pinned} overtaken={overtaken} />
      <PlanView
        content={editor.content}
        operations={plan.operations}
        baseline={dirty ? shown : undefined}
        editing={editable || dirty ? editor : undefined}
      />
      <EditBar editor={editor} savedCost={shown.cost.total} canSave={editable && !overtaken} />
    </Page>
  );
}
