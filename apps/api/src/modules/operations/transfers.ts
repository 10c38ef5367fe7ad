import type { Context } from '../../platform/context.ts';
import { conflict, notFound } from '../../platform/refusal.ts';
import { requireVersion } from '../../platform/validate.ts';
import { plans } from '../plans/find.ts';
import { suggestTransfersFor } from '../plans/planner-service.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { onHand, type LedgerLine } from './ledger.ts';
import { ledgerOf } from './load-ledger.ts';
import { findPeriod, lockPeriod, requireCurrent, touch } from './operating-period.ts';
import type { OperatingPeriod, PeriodKey } from './operating-period.ts';

/** Replaces the undecided suggestions. Accepted transfers count as made, and a rejected pair is not offered again. */
export async function suggestTransfers(ctx: Context, input: PeriodKey): Promise<OperatingPeriod> {
  const seen = await findPeriod(ctx, await plans.require(ctx, input.planId, 'edit'), input.period);
  requireCurrent(seen);
  const { lines } = await ledgerOf(ctx, seen);
  const bySite = (figure: (line: LedgerLine) => number): Record<string, number> =>
    Object.fromEntries(lines.map((line, index) => [seen.view.outline.sites[index]!.externalId, figure(line)]));
  const externalIds = new Map(seen.view.outline.sites.map(({ id, externalId }) => [id, externalId]));
  const suggestion = await suggestTransfersFor(ctx, seen.plan.caseId, {
    period: seen.number,
    stock: bySite((line) => Math.max(0, onHand(line))),
    demand: bySite((line) => line.demand),
    refused: (seen.operation?.transfers ?? [])
      .filter(({ status }) => status === 'REJECTED')
      .map(({ fromSiteId, toSiteId }) => ({ from: externalIds.get(fromSiteId)!, to: externalIds.get(toSiteId)! })),
  });

  return ctx.transaction(async (tx) => {
    const period = await lockPeriod(tx, input);
    requireCurrent(period);
    requireVersion(period.operation?.version ?? 0, seen.operation?.version ?? 0, 'period');
    const { id: operationId } = await touch(tx, period);
    const data = suggestion.transfers.map(({ from, to, ...rest }) => ({
      ...rest,
      operationId,
      fromSiteId: period.view.site(from)!.id,
      toSiteId: period.view.site(to)!.id,
    }));
    await tx.db.transfer.deleteMany({ where: { operationId, status: 'SUGGESTED' } });
    await tx.db.transfer.createMany({ data });
    await recordPlanChange(
      tx,
      period.plan,
      'transfer.suggested',
      `got ${data.length} suggested transfers for ${period.startsOn}`,
    );
    return findPeriod(tx, period.plan, period.number);
  });
}

export function decideTransfer(
  ctx: Context,
  input: PeriodKey & { transferId: string; accept: boolean },
): Promise<OperatingPeriod> {
  return ctx.transaction(async (tx) => {
    const before = await lockPeriod(tx, input);
    requireCurrent(before);
    const transfer = before.operation?.transfers.find(({ id }) => id === input.transferId);
    if (!transfer) throw notFound('This suggestion no longer stands. Ask for suggestions again.', 'transferId');
    await touch(tx, before);
    await tx.db.transfer.update({
      where: { id: transfer.id },
      data: { status: input.accept ? 'ACCEPTED' : 'REJECTED' },
    });

    const period = await findPeriod(tx, before.plan, before.number);
    const nameOf = (id: string): string | undefined => period.view.outline.sites.find((site) => site.id === id)?.name;
    const verb = input.accept ? 'accepted' : 'rejected';
    const summary = `${verb} a transfer of ${transfer.quantity} from ${nameOf(transfer.fromSiteId)} to ${nameOf(transfer.toSiteId)}`;
    await recordPlanChange(tx, period.plan, `transfer.${verb}`, summary);
    return period;
  });
}

export function requireSendersHadStock({ view }: OperatingPeriod, lines: LedgerLine[]): void {
  const index = lines.findIndex((line) => onHand(line) < 0);
  if (index < 0) return;
  const { name } = view.outline.sites[index]!;
  throw conflict(`${name} sends more than it had. Reject one of its transfers, or correct its delivery.`);
}
