const SIGNIFICANT_DIGITS = 15;
const MOST_DECIMALS = 12;

/** Adds as decimals do, so that 0.1 + 0.2 is 0.3: the sum keeps the digits that a double holds reliably. */
export function addQuantities(a: number, b: number): number {
  const sum = a + b;
  if (Number.isInteger(sum)) return sum;
  const size = Math.max(Math.abs(a), Math.abs(b), Math.abs(sum));
  const decimals = Math.min(MOST_DECIMALS, SIGNIFICANT_DIGITS - Math.ceil(Math.log10(size)));
  if (!(decimals > 0)) return sum;
  const scale = 10 ** decimals;
  // Adding 0 turns -0 into 0.
  return Math.round(sum * scale) / scale + 0;
}

export function subtractQuantities(a: number, b: number): number {
  return addQuantities(a, -b);
}

/** Forecasts and distances are not finite decimals, so a limit forgives this much rounding. */
export const TOLERANCE = 1e-7;

export function exceeds(amount: number, limit: number): boolean {
  return amount > limit + TOLERANCE + Number.EPSILON * Math.abs(limit);
}

/** The largest whole number of packs within `quantity`, in units. With no pack size, `quantity` itself. */
export function roundDownToPacks(quantity: number, packSize: number | undefined): number {
  if (packSize === undefined) return quantity;
  return addQuantities(0, Math.floor((quantity + TOLERANCE) / packSize) * packSize);
}

export function isWholePacks(quantity: number, packSize: number): boolean {
  const packs = quantity / packSize;
  return Math.abs(packs - Math.round(packs)) <= TOLERANCE + 2 * Number.EPSILON * packs;
}
