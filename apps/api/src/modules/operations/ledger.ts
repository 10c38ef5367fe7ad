import type { Transfer } from '@tideover/db';
import type { CostParts } from '@tideover/planner';
import { addQuantities as add } from '@tideover/solver';

/** What was recorded for one site. Whatever is missing is assumed. */
export interface Actual {
  delivered?: number;
  demand?: number;
  counted?: number;
}

/** What is known of one site before anything is recorded. */
export interface SiteBasis {
  siteId: string;
  opening: number;
  plannedDelivery: number;
  expectedDemand: number;
  expectedStock: number;
  /** The period's demand as already imported. */
  storedDemand: number;
  holdingCost: number;
  shortageCost: number;
}

export interface LedgerLine extends Omit<SiteBasis, 'storedDemand' | 'holdingCost' | 'shortageCost'> {
  recorded: Actual;
  delivered: number;
  demand: number;
  received: number;
  sent: number;
  lost: number;
  closing: number;
}

export interface Ledger {
  lines: LedgerLine[];
  cost: CostParts;
  fillRate: number;
}

export function total(quantities: number[]): number {
  return quantities.reduce((sum, quantity) => add(sum, quantity), 0);
}

/** Follows each site's stock through a period, in the order of a plan's rules: deliveries, transfers, demand. */
export function drawUpLedger(
  bases: SiteBasis[],
  actuals: Record<string, Actual>,
  transfers: Transfer[],
  routing: number,
): Ledger {
  const accepted = transfers.filter(({ status }) => status === 'ACCEPTED');
  const [receivedBy, sentBy] = [new Map<string, number>(), new Map<string, number>()];
  for (const { fromSiteId, toSiteId, quantity } of accepted) {
    receivedBy.set(toSiteId, add(receivedBy.get(toSiteId) ?? 0, quantity));
    sentBy.set(fromSiteId, add(sentBy.get(fromSiteId) ?? 0, quantity));
  }
  const parts = { routing, holding: 0, transfers: total(accepted.map(({ cost }) => cost)), shortage: 0 };

  const lines = bases.map(({ storedDemand, holdingCost, shortageCost, ...basis }): LedgerLine => {
    const recorded = actuals[basis.siteId] ?? {};
    const { delivered = basis.plannedDelivery, demand = storedDemand, counted } = recorded;
    const [received, sent] = [receivedBy.get(basis.siteId) ?? 0, sentBy.get(basis.siteId) ?? 0];
    const balance = total([basis.opening, delivered, received, -sent, -demand]);
    const [lost, closing] = [Math.min(demand, Math.max(0, -balance)), counted ?? Math.max(0, balance)];
    parts.holding += closing * holdingCost;
    parts.shortage += lost * shortageCost;
    return { ...basis, recorded, delivered, demand, received, sent, lost, closing };
  });

  const demand = total(lines.map((line) => line.demand));
  return {
    lines,
    cost: { ...parts, total: parts.routing + parts.holding + parts.transfers + parts.shortage },
    fillRate: demand > 0 ? 1 - total(lines.map((line) => line.lost)) / demand : 1,
  };
}

/** What a site has to serve its demand with. */
export function onHand({ opening, delivered, received, sent }: LedgerLine): number {
  return total([opening, delivered, received, -sent]);
}
