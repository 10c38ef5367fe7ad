const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

const MONTH_NAMES = [
  'january januar janner janvier enero janeiro gennaio januari',
  'february februar fevrier febrero fevereiro febbraio februari',
  'march marz maerz mrz mars marzo marco maart mrt',
  'april avril abril aprile',
  'may mai mayo maio maggio mei',
  'june juni juin junio junho giugno',
  'july juli juillet julio julho luglio',
  'august aout agosto augustus',
  'september septembre septiembre setiembre setembro settembre',
  'october oktober octobre octubre outubro ottobre',
  'november novembre noviembre novembro',
  'december dezember decembre diciembre dezembro dicembre',
].map((names) => names.split(' '));

/** Lower case without accents. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The month, from 1, that a name or an abbreviation of three letters or more stands for. */
export function monthNamed(name: string): number | undefined {
  const word = fold(name).replace(/\.$/, '');
  if (word.length < 3) return undefined;
  const months = MONTH_NAMES.flatMap((names, index) => (names.some((full) => full.startsWith(word)) ? index + 1 : []));
  return months.length === 1 ? months[0] : undefined;
}

export function calendarDate(year: number, month: number, day: number): string | undefined {
  if (!(year >= 1900 && year <= 2199 && month >= 1 && month <= 12 && day >= 1)) return undefined;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCDate() === day ? isoDate(date.getTime()) : undefined;
}

/** The Monday of an ISO 8601 week. */
export function weekStart(year: number, week: number): string | undefined {
  if (!(year >= 1900 && year <= 2199 && week >= 1 && week <= 53)) return undefined;
  const fourth = new Date(Date.UTC(year, 0, 4));
  const monday = fourth.getTime() + ((week - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * DAY;
  return new Date(monday + 3 * DAY).getUTCFullYear() === year ? isoDate(monday) : undefined;
}

export function dateFromSerial(serial: number): string | undefined {
  // Midnight may be stored a rounding error early.
  return serial > 60 && serial < 109_575 ? isoDate((Math.floor(serial + 1e-7) - SERIAL_OF_1970) * DAY) : undefined;
}

export function serialOf(date: string): number {
  return Date.parse(date) / DAY + SERIAL_OF_1970;
}

export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length === 2 ? year + (year < 70 ? 2000 : 1900) : year;
}

function isoDate(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
