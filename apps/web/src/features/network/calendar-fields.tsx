'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { CheckboxField, NumberField, TextField } from '@/ui/fields.tsx';
import { Toggles } from '@/ui/toggles.tsx';
import type { Binding } from '@/ui/use-form.ts';
import { type Calendar, describeCalendar, firstCalendar, LONGEST_CYCLE, periodName, withinCycle } from './calendar.ts';

const nextPeriodQuery = graphql(`
  query NextPeriod($networkId: ID!, $productId: ID) {
    network(id: $networkId) {
      id
      forecast(productId: $productId) {
        startsOn
      }
    }
  }
`);

const today = (): string => new Date().toISOString().slice(0, 10);

export function CalendarFields({ value: calendar, onChange }: Binding<Calendar>): ReactNode {
  const format = useFormat();
  const variables = { networkId: useNetwork().id, productId: useWorkspace().product?.id };
  const nextPeriod = useQuery(nextPeriodQuery, { variables }).data?.network?.forecast?.startsOn;
  const { openPeriods, openFrom, openCycle } = calendar;
  const length = Math.min(LONGEST_CYCLE, openCycle ?? Math.max(4, ...(openPeriods ?? [])));
  return (
    <div className="col-span-full flex flex-col gap-3 border-t pt-4">
      <CheckboxField
        label={`Takes deliveries only ${format.period === 'DAY' ? 'on' : 'in'} some ${format.periodUnit}s`}
        hint={describeCalendar(withinCycle(calendar), format)}
        value={openPeriods != null}
        onChange={(limited) =>
          onChange(
            limited
              ? firstCalendar(nextPeriod ?? today(), format.period)
              : { openPeriods: null, openFrom: null, openCycle: null },
          )
        }
      />
      {openPeriods && (
        <>
          <Toggles
            label={`Open ${format.periodUnit}s`}
            options={Array.from({ length }, (_, index) => ({
              value: index + 1,
              label: periodName(index + 1, calendar, format),
            }))}
            value={openPeriods}
            onChange={(next) => onChange({ ...calendar, openPeriods: next })}
          />
          <div className="grid grid-cols-2 gap-4 sm:grid-cols-3">
            <NumberField
              label="Repeats every"
              unit={`${format.periodUnit}s`}
              placeholder="Plan"
              min={1}
              max={LONGEST_CYCLE}
              step={1}
              value={openCycle}
              onChange={(cycle) => onChange({ ...calendar, openCycle: cycle })}
            />
            <TextField
              label="Counted from"
              type="date"
              hint={openFrom ? undefined : 'Empty: from the next plan.'}
              value={openFrom ?? ''}
              onChange={(day) => onChange({ ...calendar, openFrom: day || null })}
            />
          </div>
        </>
      )}
    </div>
  );
}
