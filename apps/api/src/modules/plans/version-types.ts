import { resolveArrayConnection } from '@pothos/plugin-relay';
import type { Plan } from '@tideover/db';
import { builder } from '../../platform/graphql/builder.ts';
import { userById } from '../teams/find.ts';
import { PlanContentType } from './content-type.ts';
import { hasVersion, versionHeadOf } from './plan-content.ts';
import { PlanType } from './types.ts';

/** A version is its plan with `version` set to its number. */
export const PlanVersionType = builder.objectRef<Pick<Plan, 'id' | 'version' | 'caseId'>>('PlanVersion').implement({
  description: 'A plan as it was saved once. It never changes.',
  interfaces: [PlanContentType],
  fields: (t) => ({
    number: t.exposeInt('version', { description: 'Counted from 1.' }),
    note: t.string({
      description: 'What was changed.',
      resolve: async (source, _args, ctx) => (await versionHeadOf(ctx, source)).note,
    }),
    authorName: t.string({
      nullable: true,
      description: 'Who saved it, or started its solve.',
      resolve: async (source, _args, ctx) => (await userById(ctx, (await versionHeadOf(ctx, source)).authorId))?.name,
    }),
    createdAt: t.field({
      type: 'DateTime',
      description: 'When it was saved.',
      resolve: async (source, _args, ctx) => (await versionHeadOf(ctx, source)).createdAt,
    }),
  }),
});

builder.objectField(PlanType, 'versionAt', (t) =>
  t.field({
    type: PlanVersionType,
    nullable: true,
    description: 'One of its versions.',
    args: { number: t.arg.int({ description: 'Counted from 1. The default is the newest.' }) },
    resolve(plan, { number }) {
      const version = number ?? plan.version;
      return hasVersion(plan, version) ? { ...plan, version } : null;
    },
  }),
);

builder.objectField(PlanType, 'versions', (t) =>
  t.connection(
    {
      type: PlanVersionType,
      description: 'Its versions, newest first.',
      resolve(plan, args) {
        const all = Array.from({ length: plan.version }, (_, index) => ({ ...plan, version: plan.version - index }));
        const page = resolveArrayConnection({ args, defaultSize: 50, maxSize: 100 }, all);
        return {
          ...page,
          edges: page.edges.filter((edge) => edge !== null),
          totalCount: () => Promise.resolve(plan.version),
        };
      },
    },
    { name: 'PlanVersionConnection' },
    { name: 'PlanVersionEdge' },
  ),
);
