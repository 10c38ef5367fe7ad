import type { Context } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { VERSION } from '../../platform/version.ts';
import { isSignUpOpen } from '../accounts/sign-up-rules.ts';
import { RoleType } from '../teams/types.ts';
import { DEMO_ACCOUNTS, DEMO_PASSWORD, isDemoOpen, type DemoAccount } from './accounts.ts';

const DemoAccountType = builder.objectRef<DemoAccount>('DemoAccount').implement({
  description: 'A ready account in the demo team.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name.' }),
    role: t.expose('role', { type: RoleType, description: 'Its role.' }),
    email: t.exposeString('email', { description: 'For `/api/auth/sign-in/email`.' }),
    password: t.string({ description: 'For `/api/auth/sign-in/email`.', resolve: () => DEMO_PASSWORD }),
  }),
});

const ServerType = builder.objectRef<Context>('Server').implement({
  description: 'What a client needs to know before signing in.',
  fields: (t) => ({
    version: t.string({ description: 'The release.', resolve: () => VERSION }),
    signUpOpen: t.boolean({
      description: 'Whether the caller may sign up with no invitation.',
      resolve: isSignUpOpen,
    }),
    demoAccounts: t.field({
      type: [DemoAccountType],
      description: 'The demo accounts that the caller may sign in to.',
      resolve: ({ services, caller }) => (isDemoOpen(services.config, caller) ? DEMO_ACCOUNTS : []),
    }),
    sendsMail: t.boolean({
      description: 'Whether invitations, review requests and password resets go out by e-mail.',
      resolve: ({ services }) => services.config.smtpUrl !== undefined,
    }),
    mapStyleUrl: t.string({
      nullable: true,
      description: 'A MapLibre style with streets, if the operator set one.',
      resolve: ({ services }) => services.config.mapStyleUrl,
    }),
  }),
});

builder.queryField('server', (t) =>
  t.field({ type: ServerType, description: 'About this server. Anyone may ask.', resolve: (_root, _args, ctx) => ctx }),
);
