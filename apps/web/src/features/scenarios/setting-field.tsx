'use client';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { NumberField } from '@/ui/fields.tsx';
import type { Binding } from '@/ui/use-form.ts';
import type { Amount } from './scenario-values.ts';
import { type NumberSettingKey, numberSettings, shownValue, tidy } from './setting-names.ts';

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
      value={value == null ? value : shownValue(value, scale)}
      onChange={(shown) => onChange(shown === null ? null : tidy(shown / scale, 15))}
    />
  );
}
