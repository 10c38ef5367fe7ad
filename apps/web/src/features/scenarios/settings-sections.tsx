'use client';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNextPeriod } from '@/features/demand/use-next-period.ts';
import { useFormat } from '@/lib/format.ts';
import { Button } from '@/ui/button.tsx';
import { Disclosure } from '@/ui/disclosure.tsx';
import { asOptions, CheckboxField, SelectField, TextAreaField, TextField } from '@/ui/fields.tsx';
import type { FormState } from '@/ui/use-form.ts';
import type { ScenarioValues } from './scenario-values.ts';
import { SettingField } from './setting-field.tsx';
import { forecastMethods, policies, replenishments } from './setting-names.ts';
import { type PickableSite, SitePicker } from './site-picker.tsx';

type SectionProps = { form: FormState<ScenarioValues> };
type Named = readonly { id: string; name: string }[];

const USUAL_FILL_RATE = 0.98;
const twoColumns = 'grid gap-x-5 gap-y-4 @md:grid-cols-2';

export function Section({
  title,
  description,
  children,
}: {
  title: string;
  description: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="@container flex flex-col gap-4 py-6 first:pt-0 last:pb-0">
      <div>
        <h2 className="text-base font-semibold">{title}</h2>
        <p className="mt-0.5 text-muted">{description}</p>
      </div>
      {children}
    </section>
  );
}

export function GoalSection({
  form,
  warehouses,
  products,
}: SectionProps & { warehouses: Named; products: Named }): ReactNode {
  const { periodUnit, date } = useFormat();
  const nextPeriod = useNextPeriod();
  const { settings } = form.values;
  return (
    <Section title="Goal" description="What to plan, and how hard to try to avoid run-outs.">
      <div className={twoColumns}>
        {warehouses.length > 1 && (
          <SelectField label="Warehouse" options={asOptions(warehouses)} {...form.field('warehouseId')} />
        )}
        {products.length > 1 && (
          <SelectField label="Product" options={asOptions(products)} {...form.field('productId')} />
        )}
        <TextField
          label="First day"
          type="date"
          hint={`Empty: the ${periodUnit} after your history ends${nextPeriod ? `, ${date(nextPeriod)}` : ''}.`}
          {...form.field('startsOn')}
        />
        <SettingField setting="horizon" required {...form.field('settings.horizon')} />
        <SelectField
          label="Judge run-outs by"
          hint="If you do not know what a lost sale costs, set a fill rate."
          options={[
            { value: 'FILL_RATE', label: 'A target fill rate' },
            { value: 'PRICE', label: 'The cost of a lost sale' },
          ]}
          {...form.field('service')}
          onChange={(service) =>
            form.set({
              service,
              settings: {
                ...settings,
                targetFillRate: settings.targetFillRate ?? (service === 'FILL_RATE' ? USUAL_FILL_RATE : null),
              },
            })
          }
        />
        {form.values.service === 'FILL_RATE' ? (
          <SettingField key="rate" setting="targetFillRate" required {...form.field('settings.targetFillRate')} />
        ) : (
          <SettingField
            key="price"
            setting="costs.shortage"
            placeholder="Never run out"
            {...form.field('settings.costs.shortage')}
          />
        )}
      </div>
    </Section>
  );
}

export function FleetSection({ form }: SectionProps): ReactNode {
  const { periodUnit } = useFormat();
  const { value: vehicles, onChange } = form.field('settings.vehicles');
  return (
    <Section
      title="Fleet"
      description={`Each vehicle drives at most one route a ${periodUnit}. Count one that goes out twice as two.`}
    >
      {vehicles.map((_, index) => (
        <div
          key={index}
          role="group"
          aria-label={`Vehicle type ${index + 1}`}
          className="relative flex flex-col gap-3 rounded-lg border bg-subtle p-3"
        >
          <div className="grid grid-cols-2 gap-3 @lg:grid-cols-4">
            <TextField label="Type" placeholder="Truck" {...form.field(`settings.vehicles.${index}.id`)} />
            <SettingField setting="vehicles.count" required {...form.field(`settings.vehicles.${index}.count`)} />
            <SettingField setting="vehicles.capacity" required {...form.field(`settings.vehicles.${index}.capacity`)} />
            <SettingField setting="vehicles.fixedCost" {...form.field(`settings.vehicles.${index}.fixedCost`)} />
          </div>
          <Disclosure summary="Limits and own costs">
            <div className="grid grid-cols-2 gap-3 @lg:grid-cols-4">
              {(['maxDistance', 'maxMinutes', 'speed', 'perDistance'] as const).map((key) => (
                <SettingField
                  key={key}
                  setting={`vehicles.${key}`}
                  {...form.field(`settings.vehicles.${index}.${key}`)}
                />
              ))}
            </div>
          </Disclosure>
          {vehicles.length > 1 && (
            <Button
              variant="ghost"
              size="sm"
              icon={X}
              aria-label={`Remove vehicle type ${index + 1}`}
              className="absolute top-1.5 right-1.5"
              onClick={() => onChange(vehicles.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      <Button
        icon={Plus}
        className="self-start"
        onClick={() => onChange([...vehicles, { id: '', count: 1, capacity: vehicles[0]?.capacity }])}
      >
        Add a vehicle type
      </Button>
    </Section>
  );
}

export function CostSection({ form }: SectionProps): ReactNode {
  return (
    <Section
      title="Costs"
      description="The plan is the cheapest balance of these. Rough figures are enough to start with."
    >
      <div className={twoColumns}>
        {(['perDistance', 'perStop', 'holding', 'warehouseHolding'] as const).map((key) => (
          <SettingField key={key} setting={`costs.${key}`} required {...form.field(`settings.costs.${key}`)} />
        ))}
      </div>
    </Section>
  );
}

export function TransferSection({ form, sites }: SectionProps & { sites: readonly PickableSite[] }): ReactNode {
  const neverGive = form.field('settings.transfers.neverGive');
  return (
    <Section
      title="Transfers"
      description="When a site runs short, a courier can bring stock from a neighbour. That lets every site hold less."
    >
      <CheckboxField label="Allow transfers between sites" {...form.field('allowTransfers')} />
      {form.values.allowTransfers && (
        <>
          <div className="grid gap-x-5 gap-y-4 @lg:grid-cols-3">
            {(['fixed', 'perDistance', 'perUnitDistance'] as const).map((key) => (
              <SettingField key={key} setting={`transfers.${key}`} {...form.field(`settings.transfers.${key}`)} />
            ))}
          </div>
          <Disclosure summary="Limits on transfers">
            <div className={twoColumns}>
              <SettingField setting="transfers.minQuantity" {...form.field('settings.transfers.minQuantity')} />
              <SettingField setting="transfers.maxDistance" {...form.field('settings.transfers.maxDistance')} />
              <CheckboxField
                className="col-span-full"
                label="Limit each transfer"
                hint="To the receiver’s capacity, and to the sender’s stock after its delivery."
                {...form.field('settings.transfers.capped')}
              />
              <div className="col-span-full flex flex-wrap items-center gap-2">
                {neverGive.value.map((externalId) => {
                  const name = sites.find((site) => site.externalId === externalId)?.name ?? externalId;
                  return (
                    <Button
                      key={externalId}
                      icon={X}
                      aria-label={`Let ${name} give again`}
                      onClick={() => neverGive.onChange(neverGive.value.filter((id) => id !== externalId))}
                    >
                      {name}
                    </Button>
                  );
                })}
                <SitePicker
                  label="Add a site that never gives"
                  sites={sites.filter(({ externalId }) => !neverGive.value.includes(externalId))}
                  onPick={({ externalId }) => neverGive.onChange([...neverGive.value, externalId])}
                />
              </div>
            </div>
          </Disclosure>
        </>
      )}
    </Section>
  );
}

export function AdvancedSection({ form }: SectionProps): ReactNode {
  const { policy } = form.values.settings;
  return (
    <Section title="Advanced" description="The defaults suit most networks.">
      <div className={twoColumns}>
        <SelectField
          label="Approach"
          options={policies}
          hint={policies.find(({ value }) => value === policy)?.hint}
          {...form.field('settings.policy')}
        />
        {policy === 'REORDER_POINT' && <SettingField setting="reorderLevel" {...form.field('settings.reorderLevel')} />}
        <SelectField
          label="A delivery brings"
          options={replenishments}
          hint="Always filling is simpler for drivers, and usually costs more."
          {...form.field('settings.replenishment')}
        />
        <SelectField
          label="Forecast method"
          options={forecastMethods}
          hint="The Demand page shows how well forecasts did on your history."
          {...form.field('settings.forecastMethod')}
        />
        <SettingField setting="roadFactor" required {...form.field('settings.roadFactor')} />
      </div>
    </Section>
  );
}

export function AboutSection({ form }: SectionProps): ReactNode {
  return (
    <Section title="About" description="For your colleagues, and for you next month.">
      <TextField label="Name" required {...form.field('name')} />
      <TextAreaField label="Notes" placeholder="What question does this scenario answer?" {...form.field('notes')} />
    </Section>
  );
}
