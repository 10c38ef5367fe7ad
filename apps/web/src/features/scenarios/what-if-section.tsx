'use client';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { Button } from '@/ui/button.tsx';
import { CheckboxField } from '@/ui/fields.tsx';
import { Toggles } from '@/ui/toggles.tsx';
import type { Binding, FormState } from '@/ui/use-form.ts';
import { type ScenarioValues, siteOverrideAmounts } from './scenario-values.ts';
import { SettingField } from './setting-field.tsx';
import { Section } from './settings-sections.tsx';
import { type PickableSite, SitePicker } from './site-picker.tsx';

const LONGEST_HORIZON = 60;

function OpenPeriodsField({
  horizon,
  value,
  onChange,
}: Binding<number[] | null | undefined> & { horizon: number }): ReactNode {
  const { periodUnit } = useFormat();
  const periods = Array.from({ length: Math.min(horizon, LONGEST_HORIZON) }, (_, index) => index + 1);
  return (
    <div className="col-span-full flex flex-col gap-2">
      <CheckboxField
        label={`Open only for some ${periodUnit}s`}
        value={value != null}
        onChange={(limited) => onChange(limited ? periods : null)}
      />
      {value && (
        <Toggles
          label={`Open ${periodUnit}s`}
          options={periods.map((period) => ({ value: period, label: `${periodUnit} ${period}` }))}
          value={value}
          onChange={onChange}
        />
      )}
    </div>
  );
}

export function WhatIfSection({
  form,
  sites,
}: {
  form: FormState<ScenarioValues>;
  sites: readonly PickableSite[];
}): ReactNode {
  const { value: overrides, onChange } = form.field('overrides.sites');
  return (
    <Section title="What if" description="Assumptions for this scenario alone. The network itself does not change.">
      <div className="grid gap-x-5 @md:grid-cols-2">
        <SettingField setting="demandFactor" {...form.field('overrides.demandFactor')} />
      </div>
      {overrides.map(({ siteId, name, closed }, index) => (
        <div
          key={siteId}
          role="group"
          aria-label={name}
          className="flex flex-col gap-3 rounded-lg border bg-subtle p-3"
        >
          <div className="flex items-center gap-4">
            <h3 className="flex-1 truncate font-semibold">{name}</h3>
            <CheckboxField label="Closed" {...form.field(`overrides.sites.${index}.closed`)} />
            <Button
              variant="ghost"
              size="sm"
              icon={X}
              aria-label={`Drop the changes to ${name}`}
              onClick={() => onChange(overrides.toSpliced(index, 1))}
            />
          </div>
          {!closed && (
            <div className="grid grid-cols-2 gap-3 @lg:grid-cols-3">
              {siteOverrideAmounts.map((key) => (
                <SettingField
                  key={key}
                  setting={`site.${key}`}
                  placeholder="As is"
                  {...form.field(`overrides.sites.${index}.${key}`)}
                />
              ))}
              <OpenPeriodsField
                horizon={form.values.settings.horizon ?? 1}
                {...form.field(`overrides.sites.${index}.openPeriods`)}
              />
            </div>
          )}
        </div>
      ))}
      <SitePicker
        label="Change or close a site"
        sites={sites.filter(({ id }) => !overrides.some(({ siteId }) => siteId === id))}
        onPick={({ id, name }) => onChange([...overrides, { siteId: id, name, closed: false }])}
      />
    </Section>
  );
}
