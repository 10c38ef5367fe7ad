import axe from 'axe-core';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { test as base, expect, inject } from 'vitest';
import type { Client } from '../../../api/test/support/api.ts';
import { skipUnless } from '../../../api/test/support/needs.ts';
import { findChromium, launchChromium } from './chromium.ts';

interface WindowOptions {
  /** A user made with the API tests' helpers. Without one, the window is signed out. */
  as?: Client;
  phone?: boolean;
  dark?: boolean;
  /** Off by default, because drawing without a graphics card is slow. The map is then the simple one. */
  webGl?: boolean;
  /** Console errors that the test means to cause. */
  expectedErrors?: RegExp;
}

interface Fixtures {
  browser: Browser | null;
  /** The server's address. */
  url: string;
  /** Opens a path in a new window with its own cookies. */
  open: (path: string, options?: WindowOptions) => Promise<Page>;
}

export const test = base.extend<Fixtures>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = findChromium() ? await launchChromium() : null;
      await use(browser);
      await browser?.close();
    },
    { scope: 'file' },
  ],
  url: async ({ browser, skip }, use) => {
    skipUnless({ skip }, browser, 'Chromium is not on the PATH');
    await use(inject('serverUrl'));
  },
  open: async ({ browser, url }, use) => {
    const contexts: BrowserContext[] = [];
    const faults: string[] = [];
    await use(async (path, { as, phone, dark, webGl, expectedErrors } = {}) => {
      const context = await browser!.newContext({
        baseURL: url,
        viewport: phone ? { width: 390, height: 844 } : { width: 1440, height: 900 },
        hasTouch: phone,
        colorScheme: dark ? 'dark' : 'light',
        locale: 'en-US',
        reducedMotion: 'reduce',
      });
      contexts.push(context);
      context.setDefaultTimeout(60_000);
      context.on('weberror', (fault) => faults.push(fault.error().stack ?? fault.error().message));
      context.on('console', (message) => {
        if (message.type() === 'error' && !expectedErrors?.test(message.text()))
          faults.push(`${message.text()} ${message.location().url}`);
      });
      context.on('request', (request) => {
        if (/^http/.test(request.url()) && !request.url().startsWith(`${url}/`))
          faults.push(`Asked another host: ${request.url()}`);
      });
      if (as) await context.addCookies(cookiesOf(as));
      if (!webGl) await context.addInitScript(() => Reflect.deleteProperty(window, 'WebGL2RenderingContext'));
      const page = await context.newPage();
      await page.goto(path);
      return page;
    });
    const seen = [...faults];
    await Promise.all(contexts.map((context) => context.close()));
    expect(seen).toEqual([]);
  },
});

function cookiesOf({ url, headers }: Client) {
  return headers.cookie.split('; ').map((cookie) => {
    const [name, value] = cookie.split(/=(.*)/);
    return { name, value, url };
  });
}

/** Each serious or critical finding of axe, and whether the page is wider than its window. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  return [
    ...serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    ...(overflow > 0 ? [`The page is ${overflow} pixels wider than its window.`] : []),
  ];
}

export async function expectAccessible(page: Page) {
  expect(await accessibilityFaults(page)).toEqual([]);
}
