import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { printTable } from '../frame/print.ts';
import type { BenchOptions } from '../frame/table.ts';
import { spread, SPREAD_HEADINGS } from '../service/timings.ts';
import { SITES, withServedPlan } from './served-plan.ts';

const LOADS = 5;

/** Both run in the page, on its own clock, and end once the frame that shows the change has been painted. */
const WATCH_FOR_ROUTES = `window.usable = new Promise((resolve) => {
  const look = () => document.querySelector('[data-site-row]') ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
  look();
})`;
const switchTo = (index: number): string => `new Promise((resolve) => {
  const tab = document.querySelector('[aria-label=Period]').querySelectorAll('[role=radio]')[${index}];
  const start = performance.now();
  const look = () => tab.ariaChecked === 'true' ? setTimeout(() => resolve(performance.now() - start)) : requestAnimationFrame(look);
  tab.click();
  requestAnimationFrame(look);
})`;

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error('This table needs Chromium on the PATH.');
  return found;
}

async function switchPeriods(page: Page): Promise<number[]> {
  const times: number[] = [];
  for (const index of [1, 2, 3, 0]) {
    await page.waitForTimeout(1000);
    times.push(await page.evaluate<number>(switchTo(index)));
  }
  return times;
}

/** Opens the plan page with an empty cache each time. Without a graphics card, WebGL is drawn by the processor. */
export function run({ seed, timeScale }: BenchOptions): Promise<void> {
  const executablePath = findChromium();
  return withServedPlan(seed, async ({ url, cookies }, planId) => {
    const browser = await chromium.launch({ executablePath, args: ['--enable-unsafe-swiftshader'] });
    const [usable, drawn, switches]: [number[], number[], number[]] = [[], [], []];
    try {
      while (usable.length < LOADS * Math.min(1, timeScale)) {
        const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
        await context.addCookies(
          cookies.map((cookie) => cookie.split(/=(.*)/)).map(([name, value]) => ({ name: name!, value: value!, url })),
        );
        await context.addInitScript(WATCH_FOR_ROUTES);
        const page = await context.newPage();
        await page.goto(`${url}/plan?id=${planId}`);
        usable.push(await page.evaluate<number>('window.usable'));
        await page.waitForSelector('[data-drawn]', { state: 'attached', timeout: 120_000 });
        drawn.push(await page.evaluate<number>('performance.now()'));
        switches.push(...(await switchPeriods(page)));
        await context.close();
      }
    } finally {
      await browser.close();
    }
    printTable(
      `The plan page: ${SITES} sites, 4 periods`,
      ['Until', ...SPREAD_HEADINGS],
      [
        ['Usable: figures and routes shown', ...spread(usable)],
        ['Map fully drawn', ...spread(drawn)],
        ['Another period’s routes shown', ...spread(switches)],
      ],
    );
  });
}
