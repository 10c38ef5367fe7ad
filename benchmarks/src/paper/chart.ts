export interface Chart {
  title: string;
  xLabel: string;
  /** Evenly spaced, in this order. */
  x: readonly (string | number)[];
  /** A line for each; bars if there is only one. */
  series: Record<string, readonly number[]>;
}

const [WIDTH, HEIGHT] = [720, 340];
const PLOT = { left: 64, right: 616, top: 48, bottom: 280 };
/** From Okabe and Ito's palette for colour-blind readers; the dashes tell the lines apart in print. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#333333'];
const DASHES = ['none', '7 4', '2 3', '10 3 2 3'];

function text(x: number, y: number, content: string | number, attributes: string): string {
  const escaped = String(content).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** Round values from 0 to at least `most`. */
function ticksUpTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / 5));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power * 6 >= most)!;
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => Number((i * step).toPrecision(6)));
}

export function drawChart({ title, xLabel, x, series }: Chart): string {
  const ticks = ticksUpTo(Math.max(...Object.values(series).flat()) || 1);
  const band = (PLOT.right - PLOT.left) / x.length;
  const across = (i: number): number => Math.round(PLOT.left + band * (i + 0.5));
  const up = (value: number): number => Math.round(PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / ticks.at(-1)!);
  const bars = (values: readonly number[]): string[] =>
    values.map(
      (value, i) =>
        `<rect x="${across(i) - 12}" y="${up(value)}" width="24" height="${PLOT.bottom - up(value)}" fill="${COLOURS[0]}"/>`,
    );
  const line = (name: string, values: readonly number[], s: number): string[] => {
    const stroke = `fill="none" stroke="${COLOURS[s]}" stroke-width="2" stroke-dasharray="${DASHES[s]}"`;
    const keyAt = PLOT.top + 8 + 22 * s;
    return [
      `<polyline points="${values.map((value, i) => `${across(i)},${up(value)}`).join(' ')}" ${stroke}/>`,
      ...values.map((value, i) => `<circle cx="${across(i)}" cy="${up(value)}" r="3" fill="${COLOURS[s]}"/>`),
      `<path d="M${PLOT.right + 8} ${keyAt}h24" ${stroke}/>`,
      text(PLOT.right + 38, keyAt + 4, name, 'text-anchor="start"'),
    ];
  };
  const entries = Object.entries(series);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(16, 26, title, 'font-size="15" font-weight="bold"'),
    ...ticks.map((tick) => `<path d="M${PLOT.left} ${up(tick)}H${PLOT.right}" stroke="#ddd"/>`),
    ...ticks.map((tick) => text(PLOT.left - 8, up(tick) + 4, tick.toLocaleString('en'), 'text-anchor="end"')),
    ...x.map((label, i) => text(across(i), PLOT.bottom + 20, label, 'text-anchor="middle"')),
    text((PLOT.left + PLOT.right) / 2, HEIGHT - 14, xLabel, 'text-anchor="middle"'),
    ...entries.flatMap(([name, values], s) => (entries.length === 1 ? bars(values) : line(name, values, s))),
    '</svg>\n',
  ].join('\n');
}
