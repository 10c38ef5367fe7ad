'use client';
import { useMutation } from '@apollo/client/react';
import { Archive, GitFork, Play } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ScenarioEditorFragment } from '@/generated/graphql.ts';
import { useUrlChoice, useUrlParam } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { ActionButton, Button } from '@/ui/button.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { isUnderWay } from '@/ui/job-progress.tsx';
import { Menu, MenuItem } from '@/ui/menu.tsx';
import { Page } from '@/ui/page.tsx';
import { Notice } from '@/ui/states.tsx';
import { runAction, toast } from '@/ui/toast.tsx';
import { useForm } from '@/ui/use-form.ts';
import { DifferencesCard } from './differences-card.tsx';
import { ForkDialog } from './fork-dialog.tsx';
import { ScenarioPlansCard } from './scenario-plans-card.tsx';
import { scenarioInput, scenarioValues } from './scenario-values.ts';
import {
  AboutSection,
  AdvancedSection,
  CostSection,
  FleetSection,
  GoalSection,
  TransferSection,
} from './settings-sections.tsx';
import { usePickableSites } from './site-picker.tsx';
import { SolveCard } from './solve-card.tsx';
import { WhatIfSection } from './what-if-section.tsx';

graphql(`
  fragment ScenarioEditor on Scenario {
    ...ScenarioInputs
    ...ScenarioDifferences
    archivedAt
    latestSolve {
      ...SolveProgress
    }
  }
`);

const saveMutation = graphql(`
  mutation SaveScenario($input: ScenarioUpdateInput!) {
    scenarioUpdate(input: $input) {
      scenario {
        ...ScenarioInputs
        ...ScenarioDifferences
      }
      errors {
        ...Problem
      }
    }
  }
`);

const solveMutation = graphql(`
  mutation StartSolve($input: SolveStartInput!) {
    solveStart(input: $input) {
      solve {
        id
        scenario {
          id
          latestSolve {
            ...SolveProgress
          }
        }
      }
      errors {
        ...Problem
      }
    }
  }
`);

const archiveMutation = graphql(`
  mutation ArchiveScenario($input: ScenarioArchiveInput!) {
    scenarioArchive(input: $input) {
      scenario {
        id
        archivedAt
      }
      errors {
        ...Problem
      }
    }
  }
`);

const formId = 'scenario';
const searchTimes = [
  { value: '3', label: 'Search 3 s' },
  { value: '10', label: 'Search 10 s' },
  { value: '60', label: 'Search 1 min' },
  { value: '300', label: 'Search 5 min' },
] as const;

export function ScenarioEditor({ scenario }: { scenario: ScenarioEditorFragment }): ReactNode {
  const { id: scenarioId, network, latestSolve, archivedAt } = scenario;
  const { can } = useWorkspace();
  const [seconds, setSeconds] = useUrlChoice('seconds', ['10', '3', '60', '300']);
  const [forking, setForking] = useUrlParam('fork');
  const sites = usePickableSites(network.id);
  const [save] = useMutation(saveMutation);
  const [archive] = useMutation(archiveMutation);
  const [start, { loading: starting }] = useMutation(solveMutation, {
    variables: { input: { scenarioId, timeLimitSeconds: Number(seconds) } },
  });
  const solveOnceSaved = useRef(false);
  const solve = (): void => void runAction(() => start());
  const form = useForm({
    draftKey: `scenario-${scenarioId}`,
    initial: scenarioValues(scenario),
    submit: (values) => save({ variables: { input: scenarioInput(scenarioId, values) } }),
    onDone: () => (solveOnceSaved.current ? solve() : toast.success('Scenario saved')),
  });
  const editable = can.edit && !archivedAt;
  const overtaken = !form.busy && form.values.version !== scenario.version;
  const planIsCurrent = !form.dirty && latestSolve?.plan?.outOfDate === false;

  const actions = editable && (
    <>
      {form.dirty && (
        <>
          <Button variant="ghost" onClick={form.reset}>
            Discard
          </Button>
          <Button type="submit" form={formId} disabled={form.busy} onClick={() => (solveOnceSaved.current = false)}>
            Save
          </Button>
        </>
      )}
      <Button icon={GitFork} onClick={() => setForking('1')}>
        Fork
      </Button>
      <SelectField label="Time to search" hideLabel options={searchTimes} value={seconds} onChange={setSeconds} />
      <Button
        variant={planIsCurrent ? 'secondary' : 'primary'}
        icon={Play}
        busy={starting || form.busy}
        disabled={isUnderWay(latestSolve)}
        {...(form.dirty
          ? { type: 'submit', form: formId, onClick: () => (solveOnceSaved.current = true) }
          : { onClick: solve })}
      >
        {form.dirty ? 'Save and solve' : 'Solve'}
      </Button>
      <Menu>
        <MenuItem
          icon={Archive}
          onSelect={() => void runAction(() => archive({ variables: { input: { scenarioId } } }))}
        >
          Archive
        </MenuItem>
      </Menu>
    </>
  );

  return (
    <Page
      title={scenario.name}
      parent={{ label: 'Scenarios', href: '/scenarios' }}
      meta={form.dirty && <Badge tone="warn">Unsaved changes</Badge>}
      actions={actions}
    >
      {archivedAt && (
        <Notice
          title="This scenario is archived"
          action={
            can.edit && (
              <ActionButton action={() => archive({ variables: { input: { scenarioId, restore: true } } })}>
                Restore
              </ActionButton>
            )
          }
        >
          Its plans are kept.
        </Notice>
      )}
      {overtaken && (
        <Notice
          tone="warn"
          title="Someone saved this scenario while you were editing"
          action={
            <>
              <Button onClick={form.reset}>Load theirs</Button>
              <Button onClick={() => form.set({ version: scenario.version })}>Keep mine</Button>
            </>
          }
        >
          Keeping yours replaces their changes when you save. To have both, fork it.
        </Notice>
      )}
      <div className="grid items-start gap-x-10 gap-y-6 lg:grid-cols-[minmax(0,1fr)_minmax(20rem,26rem)]">
        <div className="flex min-w-0 flex-col gap-4 lg:sticky lg:top-6 lg:order-2 lg:max-h-[calc(100dvh-7.25rem)] lg:overflow-auto lg:*:shrink-0">
          <SolveCard solve={latestSolve} />
          <DifferencesCard scenario={scenario} />
          <ScenarioPlansCard networkId={network.id} scenarioId={scenarioId} />
        </div>
        <Form form={form} id={formId} className="flex min-w-0 flex-col gap-4">
          <fieldset disabled={!editable} className="min-w-0 divide-y">
            <GoalSection form={form} warehouses={network.warehouses} products={network.products} />
            <FleetSection form={form} />
            <CostSection form={form} />
            <TransferSection form={form} sites={sites} />
            <WhatIfSection form={form} sites={sites} />
            <AdvancedSection form={form} />
            <AboutSection form={form} />
          </fieldset>
        </Form>
      </div>
      {forking && editable && <ForkDialog scenarioId={scenarioId} parent={form} onClose={() => setForking(null)} />}
    </Page>
  );
}
