import type { Comment, Thread } from '@tideover/db';
import { batchedList } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { PlanType } from '../plans/types.ts';
import { userById } from '../teams/find.ts';
import { UserType } from '../teams/types.ts';
import { addComment, createThread, resolveThread } from './discuss.ts';

const ABOUT = {
  period: 'The period that it is about, counted from 1.',
  route: 'The route that it is about. It indexes the period’s routes, from 0.',
  site: 'The site that it is about.',
  body: 'Plain text. `@Name` or `@address` puts it in that member’s inbox.',
};

const commentsOf = batchedList(
  (db, ids) => db.comment.findMany({ where: { threadId: { in: ids } }, orderBy: { id: 'asc' } }),
  (comment) => comment.threadId,
);

const threadsOf = batchedList(
  (db, ids) => db.thread.findMany({ where: { planId: { in: ids } }, orderBy: { id: 'asc' } }),
  (thread) => thread.planId,
);

const CommentType = builder.objectRef<Comment>('Comment').implement({
  description: 'Something said in a thread.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    authorName: t.exposeString('authorName', { description: 'Who wrote it.' }),
    body: t.exposeString('body', { description: ABOUT.body }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
});

const ThreadType = builder.objectRef<Thread>('Thread').implement({
  description: 'A conversation on a plan, or on one of its routes or sites.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    planVersion: t.exposeInt('planVersion', { description: 'The version of the plan on which it began.' }),
    period: t.exposeInt('period', { nullable: true, description: ABOUT.period }),
    route: t.exposeInt('route', { nullable: true, description: ABOUT.route }),
    siteExternalId: t.exposeString('siteExternalId', { nullable: true, description: ABOUT.site }),
    resolvedAt: t.expose('resolvedAt', { type: 'DateTime', nullable: true, description: 'When it was settled.' }),
    resolvedBy: t.field({
      type: UserType,
      nullable: true,
      description: 'Who marked it as settled.',
      resolve: (thread, _args, ctx) => userById(ctx, thread.resolvedById),
    }),
    comments: t.field({
      type: [CommentType],
      description: 'What was said, oldest first.',
      resolve: (thread, _args, ctx) => commentsOf(ctx, thread.id),
    }),
  }),
});

builder.objectField(PlanType, 'threads', (t) =>
  t.field({
    type: [ThreadType],
    description: 'Its conversations, oldest first.',
    resolve: (plan, _args, ctx) => threadsOf(ctx, plan.id),
  }),
);

mutation('threadCreate', {
  description: 'Starts a conversation on a plan, or on one of its routes or sites.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    version: t.int({ description: 'The version that it is about. Left out: the newest.' }),
    period: t.int({ description: ABOUT.period }),
    route: t.int({ description: ABOUT.route }),
    siteExternalId: t.string({ description: ABOUT.site }),
    body: t.string({ required: true, description: ABOUT.body }),
  }),
  returns: { thread: [ThreadType, 'The new thread.'] },
  run: async (ctx, input) => ({ thread: await createThread(ctx, input) }),
});

mutation('commentCreate', {
  description: 'Replies in a thread.',
  input: (t) => ({
    threadId: t.id({ required: true, description: 'The thread.' }),
    body: t.string({ required: true, description: ABOUT.body }),
  }),
  returns: { thread: [ThreadType, 'The thread, with the reply.'] },
  run: async (ctx, input) => ({ thread: await addComment(ctx, input) }),
});

mutation('threadResolve', {
  description: 'Marks a conversation as settled.',
  input: (t) => ({
    threadId: t.id({ required: true, description: 'The thread.' }),
    reopen: t.boolean({ description: 'Open it again instead.' }),
  }),
  returns: { thread: [ThreadType, 'The thread.'] },
  run: async (ctx, input) => ({ thread: await resolveThread(ctx, input) }),
});
