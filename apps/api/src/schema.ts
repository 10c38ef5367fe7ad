import type { GraphQLSchema } from 'graphql';
import { builder } from './platform/graphql/builder.ts';
import { withReplyBudget } from './platform/graphql/reply-budget.ts';
import './platform/graphql/scalars.ts';

import './modules/api-keys/schema.ts';

import './modules/audit/types.ts';

import './modules/backtests/schema.ts';

import './modules/comments/schema.ts';

import './modules/demo/server-info.ts';

import './modules/inbox/schema.ts';

import './modules/imports/mutations.ts';
import './modules/forecasts/deliveries.ts';
import './modules/forecasts/mutations.ts';
import './modules/forecasts/network-types.ts';

import './modules/networks/demand-schema.ts';
import './modules/networks/network-mutations.ts';
import './modules/networks/site-mutations.ts';

import './modules/operations/mutations.ts';

import './modules/plans/comparison-types.ts';
import './modules/plans/mutations.ts';

import './modules/reviews/schema.ts';

import './modules/scenarios/default-settings.ts';
import './modules/scenarios/mutations.ts';

import './modules/sharing/schema.ts';

import './modules/solves/mutations.ts';

import './modules/studies/schema.ts';

import './modules/teams/mutations.ts';

import './modules/webhooks/schema.ts';

export const schema: GraphQLSchema = withReplyBudget(builder.toSchema());
