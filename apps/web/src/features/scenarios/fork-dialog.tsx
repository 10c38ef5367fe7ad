'use client';
import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { href } from '@/lib/url-state.ts';
import { Dialog } from '@/ui/dialog.tsx';
import { TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';
import { scenarioInput, type ScenarioValues } from './scenario-values.ts';

const forkMutation = graphql(`
  mutation ForkScenario($input: ScenarioForkInput!) {
    scenarioFork(input: $input) {
      scenario {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

interface ForkDialogProps {
  scenarioId: string;
  /** The parent's form, whose unsaved changes go to the fork. */
  parent: { values: ScenarioValues; dirty: boolean; reset: () => void };
  onClose: () => void;
}

export function ForkDialog({ scenarioId, parent, onClose }: ForkDialogProps): ReactNode {
  const router = useRouter();
  const [fork] = useMutation(forkMutation);
  const { version, ...inputs } = scenarioInput(scenarioId, parent.values);
  const form = useForm({
    draftKey: `fork-${scenarioId}`,
    initial: { name: '' },
    submit: ({ name }) => fork({ variables: { input: { ...inputs, name } } }),
    onDone({ data }) {
      parent.reset();
      onClose();
      router.push(href('/scenario', { id: data?.scenarioFork.scenario?.id }));
    },
  });
  return (
    <Dialog
      title="Fork this scenario"
      description={
        parent.dirty
          ? 'Your unsaved changes go to the fork, and this scenario stays as it was.'
          : 'A copy to try something in. It shows how it differs from this one.'
      }
      onClose={onClose}
    >
      <Form form={form} submit="Create fork" onCancel={onClose}>
        <TextField label="Name of the fork" placeholder="One more truck" required {...form.field('name')} />
      </Form>
    </Dialog>
  );
}
