import type { Role } from '@tideover/db';
import type { Config } from '../../platform/config.ts';
import type { Caller } from '../../platform/context.ts';

export interface DemoAccount {
  name: string;
  email: string;
  role: Role;
}

/** Public by design: demo accounts can sign in only from the machine itself. */
export const DEMO_PASSWORD = 'tideover-demo';

export const DEMO_PLANNER: DemoAccount = { name: 'Demo planner', email: 'planner@demo.invalid', role: 'PLANNER' };
export const DEMO_APPROVER: DemoAccount = { name: 'Demo approver', email: 'approver@demo.invalid', role: 'APPROVER' };
export const DEMO_ACCOUNTS: DemoAccount[] = [DEMO_PLANNER, DEMO_APPROVER];

export function isDemoAddress(email: string): boolean {
  return email.endsWith('@demo.invalid');
}

export function isDemoOpen({ demo }: Config, caller: Caller | undefined): boolean {
  return demo && caller?.isLocal === true;
}
