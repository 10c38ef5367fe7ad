'use client';
import type { ReactNode } from 'react';
import { useNextPeriod } from '@/features/demand/use-next-period.ts';
import { useFormat } from '@/lib/format.ts';
import { CheckboxField, NumberField, TextField } from '@/ui/fields.tsx';
import { Toggles } from '@/ui/toggles.tsx';
import type { Binding } from '@/ui/use-form.ts';
import { type Calendar, describeCalendar, firstCalendar, LONGEST_CYCLE, periodName, withinCycle } from './calendar.ts';

const today = (): string => new Date().toISOString().slice(0, 10);

export function CalendarFields({ value: calendar, onChange }: Binding<Calendar>): ReactNode {
  const format = useFormat();
  const nextPeriod = useNextPeriod();
  const { openPeriods, openFrom, openCycle } = calendar;
  const length = Math.min(LONGEST_CYCLE, openCycle ?? Math.max(4, ...(openPeriods ?? [])));
  return (
    <div className="col-span-full flex flex-col gap-3 border-t pt-4">
      <CheckboxField
        label={`Open only for some ${format.periodUnit}s`}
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
