import { readFileSync } from 'node:fs';
import { buildHistory, DEMAND_CLASSES, forecastDemand } from '@tideover/forecast';
import { expect, it } from 'vitest';
import { demoNetwork } from '../../src/demo/demo-network.ts';
import { exampleFiles } from '../../src/demo/example-files.ts';
import { settingsSchema } from '../../src/model/settings.ts';

it.each(Object.entries(exampleFiles()))('examples/%s is current; if not, run npm run examples', (name, text) => {
  expect(readFileSync(new URL(`../../../../examples/${name}`, import.meta.url), 'utf8')).toBe(text);
});

it('gives the same network for a seed, and another for another seed', () => {
  expect(demoNetwork({ seed: 5 })).toEqual(demoNetwork({ seed: 5 }));
  expect(demoNetwork({ seed: 5 }).demand).not.toEqual(demoNetwork({ seed: 6 }).demand);
});

it.each([undefined, '2027-06-07'])('shows every class and kind of dealer, planning from %s', (from) => {
  const { sites, demand, settings, startsOn } = demoNetwork({ startsOn: from });
  const dealers = sites.filter((site) => site.type === 'customer');
  const history = buildHistory(demand, { period: 'week', include: dealers.map(({ id }) => ({ site: id })) });
  expect(history).toMatchObject({ length: 104, nextStartsOn: startsOn });
  expect(settingsSchema.parse(settings).period).toBe('week');

  const inputs = dealers.map(({ capacity }, index) => ({ capacity, history: history.series[index].history }));
  const forecasts = forecastDemand(inputs, { period: 'week', startsOn, horizon: 4 });
  for (const kind of DEMAND_CLASSES) expect(forecasts.filter((one) => one.class === kind).length).toBeGreaterThan(4);
  expect(forecasts.flatMap(({ notes }) => notes.map(({ code }) => code))).toEqual(
    expect.arrayContaining(['seasonal', 'late-start', 'stopped', 'borrowed']),
  );
});
