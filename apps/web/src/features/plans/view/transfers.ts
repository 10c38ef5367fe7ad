import { graphql } from '@/generated/gql.ts';
import type { PlanOperationFragment } from '@/generated/graphql.ts';
import type { Format } from '@/lib/format.ts';
import type { Content } from './content.ts';

graphql(`
  fragment PlanOperation on Operation {
    id
    period
    closedAt
    transfers {
      id
      status
      quantity
      from {
        id
      }
      to {
        id
      }
    }
  }
`);

/** Between external ids. A likely one has a chance, and its quantity is the mean of the futures that need it. */
export interface Transfer {
  from: string;
  to: string;
  quantity: number;
  status: 'ACCEPTED' | 'SUGGESTED' | 'LIKELY';
  chance?: number;
}

/** The transfers that real demand has called for. Until it has, or the period is closed, those that it may call for. */
export function transfersIn(
  content: Content,
  operations: readonly PlanOperationFragment[],
  period: number,
): Transfer[] {
  const operation = operations.find((each) => each.period === period);
  if (!operation || (!operation.closedAt && operation.transfers.length === 0)) {
    return content.outlook.likelyTransfers
      .filter((transfer) => transfer.period === period)
      .map(({ from, to, quantity, chance }) => ({
        from: from.externalId,
        to: to.externalId,
        quantity,
        chance,
        status: 'LIKELY',
      }));
  }
  const externalIds = new Map(content.sites.map(({ siteId, externalId }) => [siteId, externalId]));
  return operation.transfers.flatMap(({ status, quantity, ...ends }) => {
    const [from, to] = [externalIds.get(ends.from.id), externalIds.get(ends.to.id)];
    return status === 'REJECTED' || from === undefined || to === undefined ? [] : { from, to, quantity, status };
  });
}

export function describeStatus({ status, chance }: Transfer, format: Format): string {
  return status === 'LIKELY' ? format.percent(chance, 0) : status === 'ACCEPTED' ? 'Accepted' : 'Suggested';
}

export function describeQuantity({ status, quantity }: Transfer, format: Format): string {
  return status === 'LIKELY' ? `~${format.quantity(Number(quantity.toPrecision(2)))}` : format.quantity(quantity);
}
