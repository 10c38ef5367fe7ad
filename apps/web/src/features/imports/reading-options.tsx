import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNetwork } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Popover } from '@/ui/menu.tsx';
import { Notice } from '@/ui/states.tsx';
import type { TableProps } from './table-review.tsx';

const settings = {
  dateOrder: {
    label: 'Dates',
    answers: {
      DAY_FIRST: 'Day first: 31/12/2025',
      MONTH_FIRST: 'Month first: 12/31/2025',
      YEAR_FIRST: 'Year first: 25/12/31',
    },
  },
  decimal: { label: 'Numbers', answers: { POINT: 'Decimal point: 1,234.5', COMMA: 'Decimal comma: 1.234,5' } },
  encoding: {
    label: 'Letters',
    answers: {
      'utf-8': 'Unicode (UTF-8)',
      'windows-1252': 'Western European',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1257': 'Baltic',
      macintosh: 'Old Mac',
      cp850: 'DOS',
      shift_jis: 'Japanese',
      gb18030: 'Simplified Chinese',
      big5: 'Traditional Chinese',
      'euc-kr': 'Korean',
    },
  },
};

export function ReadingOptions({ table, input, onChange }: TableProps): ReactNode {
  const names = (['dateOrder', 'decimal', 'encoding'] as const).filter((name) => name !== 'encoding' || !table.sheet);
  return (
    <Popover label="Formats" align="end" trigger={<Button icon={SlidersHorizontal}>Formats</Button>}>
      <div className="flex flex-col gap-3">
        {names.map((name) => (
          <SelectField<string>
            key={name}
            label={settings[name].label}
            options={[
              { value: '', label: 'Tell from the file' },
              ...Object.entries(settings[name].answers).map(([value, label]) => ({ value, label })),
            ]}
            value={input[name] ?? ''}
            onChange={(value) => onChange({ ...input, [name]: value || null })}
          />
        ))}
      </div>
    </Popover>
  );
}

/** What the file leaves open, asked with an example from it. */
export function Questions({ table, input, onChange }: TableProps): ReactNode {
  const { products } = useNetwork();
  const needsProduct = input.product != null || table.errors.some(({ code }) => code === 'missing-product');
  return (
    <>
      {table.choices.map(({ option, question, answers, assumed }) => (
        <Notice
          key={option}
          tone="accent"
          title={question}
          action={
            <div className="flex flex-wrap gap-2">
              {answers.map(({ value, label }) => (
                <Button key={value} size="sm" onClick={() => onChange({ ...input, [option]: value })}>
                  {label}
                </Button>
              ))}
            </div>
          }
        >
          {assumed
            ? `It is read as ${answers.find(({ value }) => value === assumed)?.label}.`
            : 'Nothing in the file tells. Your answer holds for the whole table.'}
        </Notice>
      ))}
      {needsProduct && (
        <SelectField<string>
          label="Product of the rows that name none"
          className="max-w-xs"
          options={[
            { value: '', label: 'Choose…' },
            ...products.map(({ externalId, name }) => ({ value: externalId, label: name })),
          ]}
          value={input.product ?? ''}
          onChange={(product) => onChange({ ...input, product: product || null })}
        />
      )}
    </>
  );
}
