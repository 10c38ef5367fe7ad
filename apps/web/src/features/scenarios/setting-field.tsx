'use client';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { NumberField } from '@/ui/fields.tsx';
import type { Binding } from '@/ui/use-form.ts';
import type { Amount } from './scenario-values.ts';
import { type NumberSettingKey, numberSettings } from './setting-names.ts';

/** Rounding hides the dust of converting: 0.07 × 100 is 7.000000000000001. */
const tidy = (value: number, digits: number): number => Number(value.toPrecision(digits));

export function SettingField({
  setting,
  value,
  onChange,
  ...rest
}: Binding<Amount> & { setting: NumberSettingKey; required?: boolean; placeholder?: string }): ReactNode {
  const { scale = 1, whole, ...text } = numberSettings(useFormat())[setting];
  return (
    <NumberField
      {...text}
      {...rest}
      min={0}
      step={whole ? 1 : 'any'}
      value={value == null || scale === 1 ? value : tidy(value * scale, 6)}
      onChange={(shown) => onChange(shown === null ? null : tidy(shown / scale, 15))}
    />
  );
}
