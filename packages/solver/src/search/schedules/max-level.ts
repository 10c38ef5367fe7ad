import type { Instance } from '../instance/instance.ts';
import { roundDown, roundUp } from '../instance/stocks.ts';
import { ANY_QUANTITY, OPTIONAL, REQUIRED } from '../instance/visit-rules.ts';
import { OFFERS, type Offers } from './offers.ts';
import { NO_VISIT, type Schedule, type Scheduler } from './scheduler.ts';

/** Labels kept for a period, and pieces kept for a label. Either is rarely reached. */
const LABELS = 24;
const PIECES = 16;
/** Added to an offer's number for a stop that delivers nothing, which no smallest drop forbids. */
const EMPTY_HANDED = 1 << 20;

/**
 * The cheapest schedule when a visit may bring any quantity, by dynamic programming over cumulative supply.
 *
 * Stock limits are bounds on that supply, and holding cost is linear in it. A label stands for one choice of visits
 * so far: the supply it must have, the cost of that, and the further units that those visits could still bring, as
 * pieces in rising order of price. Demand uses up the cheapest pieces and capacity cuts off the dearest, so the work
 * does not depend on the size of the quantities.
 */
export class MaxLevelScheduler implements Scheduler {
  /** By label. */
  private readonly supply: Float64Array;
  private readonly cost: Float64Array;
  private readonly parent: Int32Array;
  private readonly choice: Int32Array;
  private readonly pieces: Int32Array;
  /** By piece, from `label * PIECES`. */
  private readonly slope: Float64Array;
  private readonly size: Float64Array;
  private readonly source: Int32Array;
  /** The labels that no other beats, for the period in hand and the one before. */
  private front = new Int32Array(LABELS + 1);
  private earlier = new Int32Array(LABELS + 1);
  private frontSize = 0;
  /** By period, for the customer in hand: the bounds on supply, and the prices of a unit delivered or not. */
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private readonly deliveryPrice: Float64Array;
  private readonly shortPrice: Float64Array;
  /** By period: what `extend` has drawn from its visit. Only meaningful while one label is traced. */
  private readonly drawn: Float64Array;

  constructor(private readonly instance: Instance) {
    const { periods } = instance;
    const labels = (periods + 1) * (LABELS + 1);
    this.supply = new Float64Array(labels);
    this.cost = new Float64Array(labels);
    this.parent = new Int32Array(labels);
    this.choice = new Int32Array(labels);
    this.pieces = new Int32Array(labels);
    this.slope = new Float64Array(labels * PIECES);
    this.size = new Float64Array(labels * PIECES);
    this.source = new Int32Array(labels * PIECES);
    this.least = new Float64Array(periods);
    this.most = new Float64Array(periods);
    this.deliveryPrice = new Float64Array(periods);
    this.shortPrice = new Float64Array(periods);
    this.drawn = new Float64Array(periods);
  }

  best(site: number, offers: Offers, schedule: Schedule): boolean {
    const { periods, sites, visitRule, minDrop } = this.instance;
    this.describe(site, offers);
    this.front[0] = 0;
    this.frontSize = 1;
    for (let period = 0; period < periods; period++) {
      const { front: earlier, frontSize: count } = this;
      const front = (this.front = this.earlier);
      this.earlier = earlier;
      this.frontSize = 0;
      // `front` lists the labels in use first and the free ones after, so the next free one is at `frontSize`.
      for (let k = 0; k <= LABELS; k++) front[k] = (period + 1) * (LABELS + 1) + k;
      const required = visitRule[period * sites + site]! >= REQUIRED;
      const firstOffer = period * OFFERS;
      const endOffer = firstOffer + offers.count[period]!;
      if (!required) for (let k = 0; k < count; k++) this.attempt(site, period, earlier[k]!, NO_VISIT, offers);
      for (let offer = firstOffer; offer < endOffer; offer++) {
        const mayBeEmpty = minDrop[site]! > 0 && (required || offers.price[offer]! < 0);
        for (let k = 0; k < count; k++) {
          this.attempt(site, period, earlier[k]!, offer, offers);
          if (mayBeEmpty) this.attempt(site, period, earlier[k]!, offer + EMPTY_HANDED, offers);
        }
      }
      if (this.frontSize === 0) return false;
    }
    this.trace(site, this.cheapestLabel(), offers, schedule);
    this.appraise(site, schedule);
    return true;
  }

  private describe(site: number, offers: Offers): void {
    const { periods, sites, demand, holdingCost, capacity, openingStock, minStock, shortageCost } = this.instance;
    const packSize = this.instance.packSize[site]!;
    const shortPrice = Math.min(shortageCost[site]!, offers.transferPrice);
    let used = -openingStock[site]!;
    for (let period = 0; period < periods; period++) {
      this.most[period] = roundDown(used + capacity[site]!, packSize);
      used += demand[period * sites + site]!;
      this.least[period] = roundUp(used + minStock[site]!, packSize);
      this.deliveryPrice[period] = (holdingCost[site]! - holdingCost[0]!) * (periods - period);
      this.shortPrice[period] = shortPrice + holdingCost[site]! * (periods - period);
    }
  }

  private attempt(site: number, period: number, from: number, choice: number, offers: Offers): void {
    const { front, cost } = this;
    let count = this.frontSize;
    const label = front[count]!;
    if (!this.extend(site, period, from, choice, offers, label)) return;
    for (let k = 0; k < count; k++) if (this.beats(front[k]!, label)) return;
    this.parent[label] = from;
    this.choice[label] = choice;
    for (let k = count - 1; k >= 0; k--) {
      const other = front[k]!;
      const crowdedOut = count === LABELS && (k === 0 || cost[other]! > cost[label]!);
      if (!crowdedOut && !this.beats(label, other)) continue;
      front[k] = front[--count]!;
      front[count] = label;
      front[count + 1] = other;
    }
    this.frontSize = count + 1;
  }

  /** Writes into `label` what `from` becomes after this period. False if that breaks a limit on stock. */
  private extend(site: number, period: number, from: number, choice: number, offers: Offers, label: number): boolean {
    const { slope, size, source, drawn } = this;
    let supply = this.supply[from]!;
    let cost = this.cost[from]!;
    let space = Infinity;
    // A visit adds two pieces: the vehicle's spare room, and then an overload without end.
    let newSlope = Infinity;
    let newSize = 0;
    let overSlope = Infinity;
    if (choice !== NO_VISIT) {
      const { sites, lockedQuantity, minDrop, packSize } = this.instance;
      const offer = choice & (EMPTY_HANDED - 1);
      const locked = lockedQuantity[period * sites + site]!;
      const forced = locked !== ANY_QUANTITY ? locked : offer === choice ? minDrop[site]! : 0;
      supply += forced;
      space = this.most[period]! - supply;
      if (space < 0) return false;
      cost += offers.costOf(offer, forced) + forced * this.deliveryPrice[period]!;
      drawn[period] = forced;
      if (locked === ANY_QUANTITY && offer === choice) {
        const room = Math.min(offers.room[offer]!, offers.warehouseRoom[period]!);
        newSize = roundDown(room, packSize[site]!) - forced;
        newSlope = this.deliveryPrice[period]! + offers.unitPrice[offer]!;
        overSlope = this.deliveryPrice[period]! + offers.overPrice;
      }
    }

    const shortPrice = this.shortPrice[period]!;
    let need = this.least[period]! - supply;
    let read = from * PIECES;
    const readEnd = read + Math.min(this.pieces[from]!, PIECES - 2);
    let write = label * PIECES;
    while (space > 0) {
      let pieceSlope = newSlope;
      let pieceSize = newSize;
      let pieceSource = period;
      if (read < readEnd && slope[read]! < newSlope) {
        pieceSlope = slope[read]!;
        pieceSize = size[read]!;
        pieceSource = source[read++]!;
      } else if (newSlope === Infinity) break;
      else {
        newSlope = overSlope;
        newSize = Infinity;
        if (pieceSize <= 0) continue;
      }
      if (pieceSize > space) pieceSize = space;
      space -= pieceSize;
      if (need > 0 && pieceSlope < shortPrice) {
        const taken = need < pieceSize ? need : pieceSize;
        need -= taken;
        supply += taken;
        cost += taken * pieceSlope;
        drawn[pieceSource]! += taken;
        pieceSize -= taken;
        if (pieceSize === 0) continue;
      }
      slope[write] = pieceSlope;
      size[write] = pieceSize;
      source[write++] = pieceSource;
    }
    if (need > 0) {
      if (shortPrice === Infinity) return false;
      supply += need;
      cost += need * shortPrice;
    }
    this.supply[label] = supply;
    this.cost[label] = cost;
    this.pieces[label] = write - label * PIECES;
    return true;
  }

  /** Whether `label` reaches every supply that `other` can, at no greater cost. Both are convex. */
  private beats(label: number, other: number): boolean {
    const { slope, size } = this;
    let behind = this.supply[other]! - this.supply[label]!;
    let lead = this.cost[other]! - this.cost[label]!;
    if (behind < 0 || (behind === 0 && lead < 0)) return false;
    let own = label * PIECES - 1;
    const ownEnd = own + this.pieces[label]!;
    let left = 0;
    const otherEnd = other * PIECES + this.pieces[other]!;
    for (let piece = other * PIECES; ; piece++) {
      while (behind > 0) {
        if (left === 0) {
          if (own === ownEnd) return false;
          left = size[++own]!;
        }
        const step = left < behind ? left : behind;
        lead -= step * slope[own]!;
        left -= step;
        behind -= step;
      }
      if (lead < 0) return false;
      if (piece === otherEnd) return true;
      behind = size[piece]!;
      lead += behind * slope[piece]!;
    }
  }

  /** At the end, further units are worth having only where they save more than they cost. */
  private cheapestLabel(): number {
    let best = this.front[0]!;
    let lowest = Infinity;
    for (let k = 0; k < this.frontSize; k++) {
      const label = this.front[k]!;
      let cost = this.cost[label]!;
      for (let piece = label * PIECES; piece < label * PIECES + this.pieces[label]!; piece++)
        if (this.slope[piece]! < 0) cost += this.slope[piece]! * this.size[piece]!;
      if (cost < lowest) {
        lowest = cost;
        best = label;
      }
    }
    return best;
  }

  /** Follows the label's choices again from the start, to learn which visit brings which units. */
  private trace(site: number, last: number, offers: Offers, schedule: Schedule): void {
    const { periods, sites, visitRule } = this.instance;
    const { offer, quantity } = schedule;
    for (let period = periods - 1, label = last; period >= 0; period--, label = this.parent[label]!)
      offer[period] = this.choice[label]!;
    let label = 0;
    for (let period = 0; period < periods; period++) {
      const following = (period + 1) * (LABELS + 1);
      this.drawn[period] = 0;
      this.extend(site, period, label, offer[period]!, offers, following);
      label = following;
    }
    for (let piece = label * PIECES; piece < label * PIECES + this.pieces[label]!; piece++)
      if (this.slope[piece]! < 0) this.drawn[this.source[piece]!]! += this.size[piece]!;
    for (let period = 0; period < periods; period++) {
      quantity[period] = this.drawn[period]!;
      if (offer[period] === NO_VISIT) continue;
      offer[period]! &= EMPTY_HANDED - 1;
      const pointless = quantity[period] === 0 && offers.price[offer[period]!]! >= 0;
      if (pointless && visitRule[period * sites + site] === OPTIONAL) offer[period] = NO_VISIT;
    }
  }

  private appraise(site: number, schedule: Schedule): void {
    const { periods, sites, demand, holdingCost, shortageCost, lockedQuantity, minDrop } = this.instance;
    let stock = this.instance.openingStock[site]!;
    let cost = 0;
    let flexible = this.instance.packSize[site] === 0;
    for (let period = 0; period < periods; period++) {
      const quantity = schedule.quantity[period]!;
      const cell = period * sites + site;
      if (schedule.offer[period] !== NO_VISIT && (quantity < minDrop[site]! || lockedQuantity[cell] !== ANY_QUANTITY))
        flexible = false;
      stock += quantity - demand[cell]!;
      if (stock < 0) {
        cost -= stock * shortageCost[site]!;
        stock = 0;
        flexible = false;
      }
      cost += stock * holdingCost[site]! - quantity * holdingCost[0]! * (periods - period);
    }
    schedule.cost = cost;
    schedule.flexible = flexible;
  }
}
