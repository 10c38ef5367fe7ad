import { transferCost } from '@tideover/solver';
import type { Network } from '../case/network.ts';
import { TINY } from '../case/quantities.ts';
import type { TransferSettings } from '../model/settings.ts';
import type { StockCurve } from '../value/stock-curve.ts';

/** A transfer between two indices of the network's sites. */
export interface Move {
  from: number;
  to: number;
  quantity: number;
}

/** The transfers on offer in one period, and what they cost the sites that give. */
export class Market {
  /** Each site's stock after deliveries. */
  readonly delivered: Float64Array;
  /** That stock, less demand, after the transfers so far. Below 0 is a shortfall. */
  readonly balance: Float64Array;
  readonly prices: TransferSettings;
  /** Lanes that carry nothing. */
  refused: Omit<Move, 'quantity'>[] = [];
  /** The stock that a site keeps for itself: its minimum, or all of it while it is closed. */
  private readonly kept: Float64Array;
  /** The most that each donor, and any donor, gains by shedding a unit, which bounds how far to look for one. */
  private readonly reliefs: Float64Array;
  private readonly relief: number;
  private readonly used: Uint8Array;

  constructor(
    readonly network: Network,
    private readonly open: readonly boolean[],
    /** What a lost unit costs each site. */
    readonly shortagePrices: Float64Array,
    /** What it will cost each site to go on from a closing stock. */
    readonly closingCosts: readonly StockCurve[],
  ) {
    const { sites, settings } = network;
    this.prices = settings.transfers ?? {};
    this.delivered = new Float64Array(sites.length);
    this.balance = new Float64Array(sites.length);
    this.used = new Uint8Array(sites.length);
    this.kept = Float64Array.from(sites, (site, i) => (open[i] ? (site.minStock ?? 0) : Infinity));
    this.reliefs = Float64Array.from(closingCosts, (curve) => curve.steepestRise());
    this.relief = Math.max(0, ...this.reliefs);
  }

  isShort(site: number): boolean {
    return this.balance[site]! < -TINY && this.open[site]!;
  }

  spare(site: number): number {
    return this.balance[site]! - this.kept[site]!;
  }

  /** The most that one transfer may carry. */
  limit(from: number, to: number): number {
    if (this.refused.length > 0 && this.refused.some((lane) => lane.from === from && lane.to === to)) return 0;
    return this.prices.capped ? Math.min(this.network.sites[to]!.capacity, this.delivered[from]!) : Infinity;
  }

  fee({ from, to, quantity }: Move): number {
    return transferCost(this.prices, this.network.geography.between(from, to), quantity);
  }

  /** What it will cost a donor to go on without `quantity` of its `stock`. */
  regret(from: number, stock: number, quantity: number): number {
    const curve = this.closingCosts[from]!;
    return curve.at(stock - quantity) - curve.at(stock);
  }

  /** Carries a move out, or with a `sign` of -1 takes it back. */
  apply({ from, to, quantity }: Move, sign = 1): void {
    this.balance[from]! -= sign * quantity;
    this.balance[to]! += sign * quantity;
  }

  /**
   * Covers a shortfall as far as that pays, and adds the transfers to `moves`. It draws on donors in order of their
   * cost a unit, and at each turn also tries to finish with a single donor, which saves fees.
   */
  cover(to: number, moves: Move[], barred = -1): void {
    const { balance, used, network } = this;
    const { fixed = 0, perDistance = 0, perUnitDistance = 0, minQuantity = 0 } = this.prices;
    const price = this.shortagePrices[to]!;
    const donors = network.geography.donors[to]!;
    const first = moves.length;
    let best = -balance[to]! * price;
    let keep = first;
    let finish: Move | undefined;

    for (let spent = 0; balance[to]! < -TINY;) {
      const need = -balance[to]!;
      const wanted = Math.max(need, minQuantity);
      if (wanted - need > network.sites[to]!.capacity) break;
      let cheapest = price;
      let part: Move | undefined;
      for (let d = 0; d < donors.length; d++) {
        const from = donors[d]!;
        const distance = network.geography.between(from, to);
        const fee = fixed + distance * perDistance;
        const rate = distance * perUnitDistance;
        const excess = fee / need + rate - cheapest;
        if (excess >= this.relief) break;
        // No unit from this donor can cost less than `cheapest + margin`.
        const margin = excess - this.reliefs[from]!;
        if (margin >= 0 && (excess >= 0 || spent + need * Math.min(price, cheapest + margin) >= best)) continue;
        const quantity = Math.min(wanted, this.spare(from), this.limit(from, to));
        if (quantity < TINY || quantity < minQuantity - TINY || used[from] || from === barred) continue;
        const cost = fee + rate * quantity + this.regret(from, balance[from]!, quantity);
        const covered = Math.min(need, quantity);
        if (cost < cheapest * covered) {
          cheapest = cost / covered;
          part = { from, to, quantity };
        }
        const total = spent + cost + (need - covered) * price;
        if (total < best) {
          best = total;
          keep = moves.length;
          finish = { from, to, quantity };
        }
      }
      if (!part) break;
      spent += cheapest * Math.min(need, part.quantity);
      used[part.from] = 1;
      this.apply(part);
      moves.push(part);
    }

    for (let m = first; m < moves.length; m++) used[moves[m]!.from] = 0;
    while (moves.length > keep) this.apply(moves.pop()!, -1);
    if (!finish) return;
    this.apply(finish);
    moves.push(finish);
  }

  /** Covers each shortfall in turn. */
  coverAll(moves: Move[]): void {
    for (let site = 0; site < this.balance.length; site++) if (this.isShort(site)) this.cover(site, moves);
  }
}
