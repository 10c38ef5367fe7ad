import { expect, it } from 'vitest';
import { inTeamUnits } from '../../src/features/plans/view/reason.ts';
import { createFormat } from '../../src/lib/format.ts';

it('writes a reason in the team’s currency and distance unit', () => {
  const format = createFormat({ locale: 'en-US', currency: 'USD', quantityUnit: 'units', miles: true, period: 'WEEK' });
  expect(inTeamUnits('By week 4, a stop would add 1,609 km and cost 1,235, to save about 52.', format)).toBe(
    'By week 4, a stop would add 1,000 mi and cost $1,235, to save about $52.',
  );
});
