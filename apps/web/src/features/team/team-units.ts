import type { DistanceUnit } from '@/generated/graphql.ts';

interface Option {
  value: string;
  label: string;
}

const LOCALES =
  'en-US en-GB en-AU en-CA en-IN de-DE de-CH fr-FR es-ES es-MX pt-BR pt-PT it-IT nl-NL pl-PL sv-SE nb-NO ja-JP zh-CN';

/** A browser names its region but not its currency. */
const REGIONS_BY_CURRENCY = {
  EUR: 'AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK',
  AUD: 'AU',
  BRL: 'BR',
  CAD: 'CA',
  CHF: 'CH',
  CNY: 'CN',
  DKK: 'DK',
  GBP: 'GB',
  INR: 'IN',
  JPY: 'JP',
  MXN: 'MX',
  NOK: 'NO',
  NZD: 'NZ',
  PLN: 'PL',
  SEK: 'SE',
};

export const distanceUnits = [
  { value: 'KM', label: 'Kilometres' },
  { value: 'MILES', label: 'Miles' },
] as const;

export function localeOptions(current: string): Option[] {
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  return [...new Set([current, ...LOCALES.split(' ')])]
    .map((value) => ({ value, label: names.of(value) ?? value }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

export function currencyOptions(current: string): Option[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return [...new Set([current, ...Intl.supportedValuesOf('currency')])]
    .sort()
    .map((value) => ({ value, label: `${value}, ${names.of(value)}` }));
}

/** A new team's likely units. */
export function unitsFor(locale: string): { currency: string; distanceUnit: DistanceUnit } {
  const { region = 'US' } = new Intl.Locale(locale).maximize();
  const [currency = 'USD'] = Object.entries(REGIONS_BY_CURRENCY).find(([, regions]) => regions.includes(region)) ?? [];
  return { currency, distanceUnit: region === 'US' || region === 'GB' ? 'MILES' : 'KM' };
}
