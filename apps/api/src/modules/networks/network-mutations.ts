import { mutation } from '../../platform/graphql/mutation.ts';
import { archiveNetwork, createNetwork, updateNetwork } from './change-network.ts';
import { archiveProduct, createProduct, updateProduct } from './save-product.ts';
import { NetworkType, PeriodType, ProductType } from './types.ts';

mutation('networkCreate', {
  description: 'Adds an empty network to a team.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    name: t.string({ required: true, description: 'Its name.' }),
    period: t.field({ type: PeriodType, required: true, description: 'The step in which it is planned.' }),
  }),
  returns: { network: [NetworkType, 'The new network.'] },
  run: async (ctx, input) => ({ network: await createNetwork(ctx, input) }),
});

mutation('networkUpdate', {
  description: 'Renames a network or changes its period. Stored demand keeps its dates.',
  input: (t) => ({
    networkId: t.id({ required: true, description: 'The network.' }),
    name: t.string({ description: 'Its name.' }),
    period: t.field({ type: PeriodType, description: 'The step in which it is planned.' }),
  }),
  returns: { network: [NetworkType, 'The changed network.'] },
  run: async (ctx, input) => ({ network: await updateNetwork(ctx, input) }),
});

mutation('networkArchive', {
  description: 'Takes a network off the lists and makes its data read-only. Nothing is deleted.',
  input: (t) => ({
    networkId: t.id({ required: true, description: 'The network.' }),
    restore: t.boolean({ description: 'Bring it back instead.' }),
  }),
  returns: { network: [NetworkType, 'The network.'] },
  run: async (ctx, input) => ({ network: await archiveNetwork(ctx, input) }),
});

mutation('productCreate', {
  description: 'Adds a product to a network.',
  input: (t) => ({
    networkId: t.id({ required: true, description: 'The network.' }),
    externalId: t.string({ required: true, description: 'Its id in your own files and systems.' }),
    name: t.string({ description: 'Left out: its external id.' }),
    unit: t.string({ description: 'What its quantities count, such as litres.' }),
  }),
  returns: { product: [ProductType, 'The new product.'] },
  run: async (ctx, input) => ({ product: await createProduct(ctx, input) }),
});

mutation('productUpdate', {
  description: 'Changes a product. Fields left out stay as they are.',
  input: (t) => ({
    productId: t.id({ required: true, description: 'The product.' }),
    version: t.int({ description: 'The version you read. Any other is a CONFLICT.' }),
    externalId: t.string({ description: 'Its id in your own files and systems.' }),
    name: t.string({ description: 'Its name.' }),
    unit: t.string({ description: 'What its quantities count.' }),
  }),
  returns: { product: [ProductType, 'The changed product.'] },
  run: async (ctx, input) => ({ product: await updateProduct(ctx, input) }),
});

mutation('productArchive', {
  description: 'Takes a product out of planning. Its stock and history are kept.',
  input: (t) => ({
    productId: t.id({ required: true, description: 'The product.' }),
    restore: t.boolean({ description: 'Bring it back instead.' }),
  }),
  returns: { product: [ProductType, 'The product.'] },
  run: async (ctx, input) => ({ product: await archiveProduct(ctx, input) }),
});
