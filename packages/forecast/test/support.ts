import { forecastDemand, type ForecastOptions, type SeriesInput } from '../src/index.ts';

export function forecast(series: (SeriesInput | (number | null)[])[], options: Partial<ForecastOptions> = {}) {
  const inputs = series.map((one) => (Array.isArray(one) ? { history: one } : one));
  return forecastDemand(inputs, { period: 'week', startsOn: '2024-01-01', horizon: 4, ...options });
}

export const codes = ({ notes }: { notes: { code: string }[] }) => notes.map(({ code }) => code);

export const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));

export function seeded(seed: number) {
  let state = seed * 7919 + 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}
