import type { Role } from '@tideover/db';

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
