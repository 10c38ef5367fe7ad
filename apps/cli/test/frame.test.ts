import { describe, expect, it } from 'vitest';
import { calendarDate, positiveNumber, wholeNumber } from '../src/options.ts';
import { readJson } from '../src/read-json.ts';
import { progressBar } from '../src/terminal/progress-bar.ts';
import { formatTable } from '../src/terminal/table.ts';
import { tempFile, tideover } from './tideover.ts';

describe('the command', () => {
  it('prints its version', async () => {
    expect(await tideover('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
  });

  it('answers bad usage with status 2 on standard error', async () => {
    expect(await tideover('--colour')).toEqual({ status: 2, stdout: '', stderr: "error: unknown option '--colour'\n" });
  });
});

describe('options', () => {
  it.each(['', '1.5', '1e3', '0', '11', 'two'])('refuses "%s" as a whole number from 1 to 10', (text) => {
    expect(() => wholeNumber(1, 10)(text)).toThrow('from 1 to 10');
  });

  it.each(['', '0', '-1', 'Infinity'])('refuses "%s" as a time', (text) => {
    expect(() => positiveNumber(text)).toThrow('above 0');
  });

  it('takes only real dates', () => {
    expect(calendarDate('2024-02-29')).toBe('2024-02-29');
    for (const text of ['2025-02-29', '2025-13-01', '1/2/2025']) expect(() => calendarDate(text)).toThrow('real date');
  });
});

describe('files', () => {
  it('reads JSON that PowerShell wrote', async () => {
    expect(await readJson(tempFile('plan.json', Buffer.from('\ufeff{"a":"é"}', 'utf16le')))).toEqual({ a: 'é' });
  });

  it('names the file and the cause', async () => {
    await expect(readJson('absent.json')).rejects.toThrow('Cannot read absent.json: there is no such file');
    await expect(readJson(tempFile('cut.json', '{"a":'))).rejects.toThrow(/cut\.json: .*Not valid JSON/);
  });
});

describe('the terminal', () => {
  it('aligns numbers right and keeps a cell on one line', () => {
    const rows = [
      ['North\nyard', 1200.5],
      ['7', 3],
    ];
    expect(formatTable(['Site', { title: 'Cost', decimals: 2 }], rows).split('\n')).toEqual([
      'Site            Cost',
      '----------  --------',
      'North yard  1,200.50',
      '7               3.00',
    ]);
  });

  it.each([true, false])('draws progress only on a terminal (%s)', (isTTY) => {
    let drawn = '';
    progressBar('Solving', { isTTY, columns: 80, write: (text) => Boolean((drawn += text)) }).update(0.5, 'cost 12');
    expect(drawn.includes('50%  cost 12')).toBe(isTTY);
  });
});
