import { expect, test } from 'vitest';
import { readValues, writeValues } from '../../src/features/studies/value-list.ts';

test.for([
  ['en-US', '20 30.5, 40;50,', [20, 30.5, 40, 50]],
  ['en-US', '20,30', [20, 30]],
  ['en-US', '1,000, 2,000', null],
  ['en-US', 'ten 60', null],
  ['de-DE', '0,5 1,25; 2', [0.5, 1.25, 2]],
  ['de-DE', '1.000 2.000', null],
] as const)('in %s, "%s" is read as %j', ([locale, text, values]) => {
  expect(readValues(text, locale)).toEqual(values);
});

test.for(['en-US', 'de-DE', 'fr-FR'])('suggested values are read back as they were, in %s', (locale) => {
  const values = [0.125, 1.125, 30, 1500];
  expect(readValues(writeValues(values, locale), locale)).toEqual(values);
});
