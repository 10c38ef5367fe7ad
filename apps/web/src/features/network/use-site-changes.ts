import { useMutation } from '@apollo/client/react';
import { graphql } from '@/generated/gql.ts';
import type { CustomerCreateInput, CustomerUpdateInput, NetworkSiteFragment, SiteKind } from '@/generated/graphql.ts';
import { useWorkspace } from '@/shell/workspace.ts';

graphql(`
  fragment NetworkSite on Site {
    id
    version
    kind
    externalId
    name
    lat
    lon
    x
    y
    serviceMinutes
    openPeriods
    openFrom
    openCycle
    assignedWarehouseId
    archivedAt
    stockPoint(productId: $productId) {
      id
      capacity
      stock
      minStock
      packSize
      minDrop
      holdingCost
      shortageCost
      inflow
      statedRate
    }
  }
`);

const createCustomer = graphql(`
  mutation CreateCustomer($input: CustomerCreateInput!) {
    customerCreate(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);
const createWarehouse = graphql(`
  mutation CreateWarehouse($input: WarehouseCreateInput!) {
    warehouseCreate(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);
const updateCustomer = graphql(`
  mutation UpdateCustomer($input: CustomerUpdateInput!, $productId: ID) {
    customerUpdate(input: $input) {
      site {
        ...NetworkSite
      }
      errors {
        ...Problem
      }
    }
  }
`);
const updateWarehouse = graphql(`
  mutation UpdateWarehouse($input: WarehouseUpdateInput!, $productId: ID) {
    warehouseUpdate(input: $input) {
      site {
        ...NetworkSite
      }
      errors {
        ...Problem
      }
    }
  }
`);
const archiveCustomer = graphql(`
  mutation ArchiveCustomer($input: CustomerArchiveInput!) {
    customerArchive(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);
const archiveWarehouse = graphql(`
  mutation ArchiveWarehouse($input: WarehouseArchiveInput!) {
    warehouseArchive(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);

type Site = Pick<NetworkSiteFragment, 'id' | 'kind' | 'version'>;

export interface SiteChanges {
  create: (kind: SiteKind, input: CustomerCreateInput) => Promise<unknown>;
  /** Is refused if the site is no longer at the version given. */
  update: (site: Site, changes: Omit<CustomerUpdateInput, 'siteId'>) => Promise<unknown>;
  archive: (site: Site, restore?: boolean) => Promise<unknown>;
}

/** The API has one set of mutations for customers and one for warehouses; the page treats both as sites. */
export function useSiteChanges(): SiteChanges {
  const productId = useWorkspace().product?.id;
  const create = { CUSTOMER: useMutation(createCustomer)[0], WAREHOUSE: useMutation(createWarehouse)[0] };
  const update = { CUSTOMER: useMutation(updateCustomer)[0], WAREHOUSE: useMutation(updateWarehouse)[0] };
  const archive = { CUSTOMER: useMutation(archiveCustomer)[0], WAREHOUSE: useMutation(archiveWarehouse)[0] };
  return {
    create: (kind, input) =>
      create[kind]({ variables: { input: { ...input, stockPoint: { ...input.stockPoint, productId } } } }),
    update: ({ id, kind, version }, changes) =>
      update[kind]({
        variables: {
          productId,
          input: { ...changes, siteId: id, version, stockPoint: { ...changes.stockPoint, productId } },
        },
      }),
    archive: ({ id, kind }, restore) => archive[kind]({ variables: { input: { siteId: id, restore } } }),
  };
}
