import type { Network } from '../case/network.ts';

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const rough = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

export function about(value: number): string {
  return (Math.abs(value) >= 10 ? whole : rough).format(value + 0);
}

export function chanceOf(chance: number): string {
  if (chance < 0.005) return 'Under 1% chance';
  return chance > 0.995 ? 'Over 99% chance' : `${Math.round(100 * chance)}% chance`;
}

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(2))}%`;
}

/** Only a distance from latitude and longitude has a known unit. */
export function showDistance({ problem }: Network, distance: number): string {
  const inKilometres = problem.warehouse.lat !== undefined && !problem.distances;
  return inKilometres ? `${about(Math.round(distance * 10) / 10)} km` : `${about(distance)} in distance`;
}
