// Retakes the pictures in the docs from a fresh demo team. Build first.
// To look over other pages or screens: --out FOLDER [--phone] [--dark] [--height N] [page...]
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../test/support/chromium.ts';
import { demoPages, signInToDemo, visit, waitForDemoJobs } from '../test/support/demo-pages.ts';
import { serve } from '../test/support/serve.ts';

const docs = join(import.meta.dirname, '../../../docs');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string', default: join(docs, 'images') },
    phone: { type: 'boolean' },
    dark: { type: 'boolean' },
    height: { type: 'string', default: '900' },
  },
});
const inGuide = (): string[] =>
  [...readFileSync(join(docs, 'guide.md'), 'utf8').matchAll(/images\/([\w-]+)\.png/g)].map(([, name]) => name);
const wanted = positionals.length > 0 ? positionals : inGuide();

const server = await serve();
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    baseURL: server.url,
    viewport: { width: values.phone ? 390 : 1440, height: Number(values.height) },
    colorScheme: values.dark ? 'dark' : 'light',
    reducedMotion: 'reduce',
  });
  page.setDefaultTimeout(120_000);
  mkdirSync(values.out, { recursive: true });
  await signInToDemo(page, 'planner');
  await waitForDemoJobs(page);
  for (const [name, path] of Object.entries(await demoPages(page))) {
    if (!wanted.includes(name)) continue;
    await visit(page, path);
    await page.waitForLoadState('networkidle');
    await page.waitForFunction(() => !document.querySelector('[data-map]:not(:has([data-drawn]))'));
    await page.screenshot({ path: join(values.out, `${name}.png`) });
    console.log(name);
  }
} finally {
  await browser.close();
  await server.stop();
}
