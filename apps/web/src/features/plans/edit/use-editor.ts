import { useMutation } from '@apollo/client/react';
import { useMemo, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import { runAction, toast } from '@/ui/toast.tsx';
import type { Content } from '../view/content.ts';
import type { Editing } from '../view/scene.ts';
import { changesFrozenRoute, type Draft, draftOf } from './draft.ts';
import { useHistory } from './use-history.ts';
import { usePreview } from './use-preview.ts';

const saveMutation = graphql(`
  mutation SavePlan($input: PlanSaveInput!) {
    planSave(input: $input) {
      plan {
        id
        version
      }
      errors {
        ...Problem
      }
    }
  }
`);

const labelsInNote = 3;

export interface Editor extends Editing {
  /** The saved plan with the latest preview laid over it. */
  content: Content;
  /** What was done since the last save, oldest first. */
  labels: string[];
  /** The version that the unsaved edits began from. */
  baseVersion: number;
  pending: boolean;
  saving: boolean;
  failure?: string;
  undo?: () => void;
  redo?: () => void;
  discard: () => void;
  /** Saves as the version after `over`, and gives its number. A refusal is shown, and the edits stay. */
  save: (over?: number) => Promise<number | undefined>;
}

function noteOf(labels: string[]): string {
  const distinct = [...new Set(labels)];
  const rest = distinct.length - labelsInNote;
  const named = distinct.slice(0, labelsInNote).map((label) => [...label].slice(0, 70).join(''));
  return named.join('; ') + (rest > 0 ? `; and ${rest} more` : '');
}

/** Unsaved edits lie beside the saved plan and never in it, so a live update cannot take them away. */
export function useEditor(
  planId: string,
  saved: Content & { number: number },
  reload: () => Promise<unknown>,
  pinned: boolean,
): Editor {
  const [history, setHistory] = useHistory(planId, pinned);
  const [saving, setSaving] = useState(false);
  const [savePlan] = useMutation(saveMutation);
  const savedDraft = useMemo(() => draftOf(saved), [saved]);
  const steps = history?.steps.slice(0, history.done) ?? [];
  const edited = steps.at(-1)?.draft;
  const draft = edited ?? savedDraft;
  const baseVersion = history && edited ? history.baseVersion : saved.number;
  const labels = steps.map(({ label }) => label);
  const { result, pending, failure, price } = usePreview(planId, edited);
  const content = useMemo(() => ({ ...saved, ...result }), [saved, result]);

  function apply(next: Draft, label: string): boolean {
    if (saving || JSON.stringify(next) === JSON.stringify(draft)) return false;
    if (changesFrozenRoute(draft, next)) {
      toast.error('That would change a frozen route. Unfreeze it first.');
      return false;
    }
    setHistory({ baseVersion, steps: [...steps, { draft: next, label }], done: steps.length + 1 });
    return true;
  }

  async function save(over = baseVersion): Promise<number | undefined> {
    setSaving(true);
    const input = { planId, version: over, ...draft, note: noteOf(labels) };
    const worked = await runAction(() => savePlan({ variables: { input } }), {
      success: `Saved as version ${over + 1}`,
    });
    // If this fails, the page loads the new version once the connection is back.
    await reload().catch(() => undefined);
    if (worked) setHistory(null);
    setSaving(false);
    return worked ? over + 1 : undefined;
  }

  const step = (by: number): (() => void) | undefined =>
    history && !saving && history.done + by >= 0 && history.done + by <= history.steps.length
      ? () => setHistory({ ...history, done: history.done + by })
      : undefined;

  return {
    content,
    draft,
    labels,
    baseVersion,
    pending,
    saving,
    failure,
    price,
    apply,
    save,
    undo: step(-1),
    redo: step(1),
    discard: () => setHistory(null),
  };
}
