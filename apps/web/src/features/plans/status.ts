import type { PlanStatus } from '@/generated/graphql.ts';

/** Such a plan can no longer be changed. */
export const wasApproved = ({ status }: { status: PlanStatus }): boolean =>
  status === 'APPROVED' || status === 'SUPERSEDED';
