import { createContext, useContext, useMemo } from 'react';

export interface FormatSettings {
  locale: string;
  currency: string;
  quantityUnit: string;
  miles: boolean;
  period: 'DAY' | 'WEEK' | 'MONTH';
}

type Figure = number | null | undefined;
type Day = string | null | undefined;

/** Every function shows a missing value as a dash. */
export interface Format extends FormatSettings {
  number: (value: Figure, maxDecimals?: number) => string;
  /** Always with this many decimals, so that a column lines up. */
  fixed: (value: Figure, decimals: number) => string;
  /** For axes: in full below a million, then 1.2M. */
  compact: (value: Figure) => string;
  /** Whole from 100 up, else with cents. */
  money: (value: Figure) => string;
  /** With its sign: +$120. */
  moneyChange: (value: Figure) => string;
  /** Takes a share: 0.95 is 95%. */
  percent: (value: Figure, maxDecimals?: number) => string;
  quantity: (value: Figure) => string;
  /** Takes kilometres. */
  distance: (value: Figure) => string;
  /** 3.5 weeks */
  periods: (value: Figure) => string;
  /** 1 site, 2 sites */
  count: (value: number, one: string, many?: string) => string;
  duration: (seconds: Figure) => string;
  /** Takes a calendar date, YYYY-MM-DD, and never shifts it by the time zone. */
  date: (day: Day) => string;
  /** A period's short name from its first day: "Jun 3", or "Jun 2024" for months. */
  periodLabel: (day: Day) => string;
  dateTime: (instant: Day) => string;
  ago: (instant: Day) => string;
  currencySymbol: string;
  distanceUnit: 'km' | 'mi';
  /** Kilometres in one of the team's distance units. */
  kmPerUnit: number;
  periodUnit: string;
}

const spans = [
  ['year', 31_536_000],
  ['month', 2_592_000],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

function orDash<T, A extends unknown[]>(
  write: (value: T, ...rest: A) => string,
): (value: T | null | undefined, ...rest: A) => string {
  return (value, ...rest) => (value == null || Number.isNaN(value) ? '–' : write(value, ...rest));
}

// Making an Intl formatter is slow, so each is made when first used, and then shared.
const formatters = new Map<string, unknown>();

function intl<Options, Formatter>(
  Kind: new (locale: string, options: Options) => Formatter,
  locale: string,
  options: NoInfer<Options>,
): Formatter {
  const key = JSON.stringify([Kind.name, locale, options]);
  if (!formatters.has(key)) formatters.set(key, new Kind(locale, options));
  return formatters.get(key) as Formatter;
}

export function createFormat(settings: FormatSettings): Format {
  const { locale, currency, quantityUnit, miles, period } = settings;
  const formatter = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    intl(Intl.NumberFormat, locale, { signDisplay: 'negative', ...options });
  const number = (value: number, maximumFractionDigits = Math.abs(value) >= 100 ? 0 : 2): string =>
    formatter({ maximumFractionDigits }).format(value);
  const money = (value: number, options?: Intl.NumberFormatOptions): string =>
    formatter({
      style: 'currency',
      currency,
      ...((Math.abs(value) >= 100 || value === 0) && { maximumFractionDigits: 0 }),
      ...options,
    }).format(value);
  const count = (value: number, one: string, many = `${one}s`): string =>
    `${number(value, 1)} ${number(value, 1) === number(1) ? one : many}`;
  const dates = (options: Intl.DateTimeFormatOptions): ((text: Day) => string) =>
    orDash((text: string) => intl(Intl.DateTimeFormat, locale, options).format(new Date(text)));
  const kmPerUnit = miles ? 1.609344 : 1;
  const distanceUnit = miles ? 'mi' : 'km';
  const periodUnit = period.toLowerCase();

  return {
    ...settings,
    kmPerUnit,
    distanceUnit,
    periodUnit,
    count,
    currencySymbol:
      formatter({ style: 'currency', currency })
        .formatToParts(0)
        .find((part) => part.type === 'currency')?.value ?? currency,
    number: orDash(number),
    fixed: orDash((value: number, decimals: number) =>
      formatter({ minimumFractionDigits: decimals, maximumFractionDigits: decimals }).format(value),
    ),
    compact: orDash((value: number) =>
      Math.abs(value) < 1e6
        ? number(value, 3)
        : formatter({ notation: 'compact', maximumSignificantDigits: 4 }).format(value),
    ),
    money: orDash((value: number) => money(value)),
    moneyChange: orDash((value: number) => money(value, { signDisplay: 'exceptZero' })),
    percent: orDash((value: number, maximumFractionDigits: number = 1) => {
      const share = formatter({ style: 'percent', maximumFractionDigits });
      // "100%" is a promise that 99.99% does not make.
      const highest = 1 - 0.01 / 10 ** maximumFractionDigits;
      return value < 1 - 1e-9 && share.format(value) === share.format(1)
        ? `>${share.format(highest)}`
        : share.format(value);
    }),
    quantity: orDash(
      (value: number) => `${number(value, 2)} ${value === 1 && quantityUnit === 'units' ? 'unit' : quantityUnit}`,
    ),
    distance: orDash((km: number) => `${number(km / kmPerUnit, km < 10 ? 1 : 0)} ${distanceUnit}`),
    periods: orDash((value: number) => count(value, periodUnit)),
    duration: orDash((seconds: number) =>
      seconds < 120 ? `${number(seconds, seconds < 10 ? 1 : 0)} s` : `${number(seconds / 60, 0)} min`,
    ),
    date: dates({ dateStyle: 'medium', timeZone: 'UTC' }),
    periodLabel: dates({
      month: 'short',
      timeZone: 'UTC',
      ...(period === 'MONTH' ? { year: 'numeric' } : { day: 'numeric' }),
    }),
    dateTime: dates({ dateStyle: 'medium', timeStyle: 'short' }),
    ago: orDash((instant: string) => {
      const seconds = (Date.parse(instant) - Date.now()) / 1000;
      const span = spans.find(([, length]) => Math.abs(seconds) >= length);
      const relative = intl(Intl.RelativeTimeFormat, 'en', { numeric: 'auto' });
      return span ? relative.format(Math.round(seconds / span[1]), span[0]) : 'just now';
    }),
  };
}

export const FormatContext = createContext(
  createFormat({ locale: 'en-US', currency: 'USD', quantityUnit: 'units', miles: false, period: 'WEEK' }),
);

/** Writes figures as the current team has chosen. */
export function useFormat(): Format {
  return useContext(FormatContext);
}

/** The team's format, in the unit and period that a plan was made with. */
export function useFormatOf({ unit, period }: { unit: string; period: FormatSettings['period'] }): Format {
  const format = useFormat();
  return useMemo(() => createFormat({ ...format, quantityUnit: unit, period }), [format, unit, period]);
}
