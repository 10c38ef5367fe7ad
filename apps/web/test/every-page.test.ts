import { expect } from 'vitest';
import { accessibilityFaults, test } from './support/browser.ts';
import { demoPages, signInToDemo, visit } from './support/demo-pages.ts';

test.for([
  { role: 'planner', phone: false, dark: false },
  { role: 'approver', phone: true, dark: true },
] as const)(
  'every page of the demo loads, fits and is accessible: $role, phone $phone, dark $dark',
  { timeout: 600_000 },
  async ({ role, ...screen }, { open }) => {
    const page = await open('/sign-in', screen);
    await signInToDemo(page, role);
    for (const [name, path] of Object.entries(await demoPages(page))) {
      await visit(page, path);
      expect.soft(await page.getByText(/could not be loaded|was not found/).allInnerTexts(), name).toEqual([]);
      expect.soft(await accessibilityFaults(page), name).toEqual([]);
    }
  },
);
