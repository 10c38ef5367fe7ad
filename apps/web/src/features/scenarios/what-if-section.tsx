'use client';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button.tsx';
import { CheckboxField } from '@/ui/fields.tsx';
import type { FormState } from '@/ui/use-form.ts';
import { type ScenarioValues, siteOverrideAmounts } from './scenario-values.ts';
import { SettingField } from './setting-field.tsx';
import { Section } from './settings-sections.tsx';
import { type PickableSite, SitePicker } from './site-picker.tsx';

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
