'use client';
import type { ReactNode } from 'react';
import { FanChart } from '@/charts/fan-chart.tsx';
import { graphql } from '@/generated/gql.ts';
import type { SiteFanFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useUrlChoice } from '@/lib/url-state.ts';
import { Card } from '@/ui/card.tsx';
import { Segmented } from '@/ui/tabs.tsx';

graphql(`
  fragment SiteFan on Forecast {
    history(last: 1100) {
      startsOn
      quantity
    }
    periods {
      startsOn
      mean
      lowest: quantile(probability: 0.025)
      low: quantile(probability: 0.1)
      high: quantile(probability: 0.9)
      highest: quantile(probability: 0.975)
    }
  }
`);

const recentPeriods = { DAY: 56, WEEK: 52, MONTH: 24 };

export function ForecastCard({ forecast }: { forecast: SiteFanFragment }): ReactNode {
  const format = useFormat();
  const [range, setRange] = useUrlChoice('range', ['recent', 'all']);
  const { periods } = forecast;
  const firstKnown = forecast.history.findIndex(({ quantity }) => quantity != null);
  const history = firstKnown < 0 ? [] : forecast.history.slice(firstKnown);
  const recent = recentPeriods[format.period];
  const shown = range === 'all' ? history : history.slice(-recent);
  const labelOf = format.period === 'MONTH' ? format.periodLabel : format.date;
  return (
    <Card
      title="Demand and forecast"
      actions={
        history.length > recent && (
          <Segmented
            label="History shown"
            value={range}
            onChange={setRange}
            options={[
              { value: 'recent', label: format.periods(recent) },
              { value: 'all', label: format.periods(history.length) },
            ]}
          />
        )
      }
    >
      <FanChart
        label={`Past demand, and the forecast for ${format.periods(periods.length)}`}
        height={260}
        xLabel={{ DAY: 'Day', WEEK: 'Week beginning', MONTH: 'Month' }[format.period]}
        y={{ label: `Demand (${format.quantityUnit})`, integer: shown.some(({ quantity }) => (quantity ?? 0) >= 1) }}
        history={shown.map(({ startsOn, quantity }) => ({ label: labelOf(startsOn), value: quantity ?? null }))}
        bandLabels={['95% range', '80% range']}
        forecast={periods.map(({ startsOn, mean, lowest, low, high, highest }) => ({
          label: labelOf(startsOn),
          mean,
          bands: [
            { low: lowest, high: highest },
            { low, high },
          ],
        }))}
      />
    </Card>
  );
}
