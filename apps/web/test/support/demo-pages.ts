import type { Page } from 'playwright-core';

const query = `{
  teams {
    networks {
      sites(first: 30, kind: CUSTOMER) { nodes { id stockPoint { forecast { demandClass } } } }
      approved: plans(first: 1, status: [APPROVED]) { nodes { id } }
      inReview: plans(first: 1, status: [IN_REVIEW]) { nodes { id scenario { id } } }
      studies(first: 1) { nodes { id } }
      backtests(first: 1) { nodes { id } }
    }
  }
}`;

export async function signInToDemo(page: Page, role: 'planner' | 'approver') {
  await page.goto('/sign-in');
  await page.getByRole('button', { name: `Demo ${role}` }).click();
  await page.getByRole('heading', { name: 'Today' }).waitFor();
}

async function ask(page: Page, query: string) {
  const { data, errors } = await page.evaluate(async (query) => {
    const headers = { 'content-type': 'application/json' };
    return (await fetch('/graphql', { method: 'POST', headers, body: JSON.stringify({ query }) })).json();
  }, query);
  if (errors) throw new Error(errors[0].message);
  return data.teams[0].networks[0];
}

/** A fresh demo team is still running its study and its backtest. */
export async function waitForDemoJobs(page: Page) {
  const jobs = '{ teams { networks { studies { nodes { status } } backtests { nodes { status } } } } }';
  while (/QUEUED|RUNNING/.test(JSON.stringify(await ask(page, jobs)))) await page.waitForTimeout(1000);
}

/** The address of every page, filled with the demo team's data. */
export async function demoPages(page: Page) {
  const { sites, approved, inReview, studies, backtests } = await ask(page, query);
  const site = sites.nodes.find(({ stockPoint }) => stockPoint.forecast.demandClass === 'LUMPY') ?? sites.nodes[0];
  const [inForce, proposed] = [approved.nodes[0], inReview.nodes[0]];
  return {
    today: '/',
    import: '/import',
    network: '/network',
    site: `/site?id=${site.id}`,
    demand: '/demand',
    scenarios: '/scenarios',
    scenario: `/scenario?id=${proposed.scenario.id}`,
    plans: '/plans',
    plan: `/plan?id=${proposed.id}`,
    compare: `/compare?ids=${inForce.id},${proposed.id}`,
    studies: '/studies',
    study: `/study?id=${studies.nodes[0].id}`,
    backtests: '/backtests',
    backtest: `/backtest?id=${backtests.nodes[0].id}`,
    reviews: '/reviews',
    review: `/review?id=${proposed.id}`,
    operate: '/operate',
    'driver-sheets': `/driver-sheets?plan=${inForce.id}&period=1`,
    team: '/team',
    account: '/account',
  };
}

/** Opens a page and waits until nothing on it is loading. */
export async function visit(page: Page, path: string) {
  await page.goto(path);
  await page.locator('h1').first().waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-label=Loading]'));
}
