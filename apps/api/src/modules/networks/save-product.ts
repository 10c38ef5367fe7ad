import type { Product } from '@tideover/db';
import { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { conflict } from '../../platform/refusal.ts';
import { nameSchema, requireVersion, validate, withoutNulls } from '../../platform/validate.ts';
import { archiving, beginDataChange, recordNetworkChange } from './change-network.ts';
import { productById, products, productsOfNetwork } from './find.ts';
import { externalIdSchema } from './site-rules.ts';

const productSchema = z.object({
  externalId: externalIdSchema,
  name: nameSchema,
  unit: z.string().trim().min(1, 'Give a unit.').max(30, 'Use at most 30 characters.').default('units'),
});

export function createProduct(ctx: Context, input: { networkId: string; externalId: string }): Promise<Product> {
  return ctx.transaction(async (tx) => {
    const network = await beginDataChange(tx, input.networkId);
    const data = validate(productSchema, { name: input.externalId, ...withoutNulls(input) });
    await requireUnused(tx, network.id, data.externalId);
    await recordNetworkChange(tx, network, 'product.created', `added the product “${data.name}”`);
    return tx.db.product.create({ data: { ...data, networkId: network.id } });
  });
}

export function updateProduct(ctx: Context, input: { productId: string; version?: number | null }): Promise<Product> {
  return ctx.transaction(async (tx) => {
    const { id, networkId } = await products.require(tx, input.productId, 'edit');
    const network = await beginDataChange(tx, networkId);
    const before = await productById.existing(tx, id);
    requireVersion(before.version, input.version, 'product');
    const data = validate(productSchema, { ...before, ...withoutNulls(input) });
    if (data.externalId !== before.externalId) await requireUnused(tx, networkId, data.externalId);
    await recordNetworkChange(tx, network, 'product.updated', `changed the product “${data.name}”`);
    return tx.db.product.update({ where: { id }, data: { ...data, version: { increment: 1 } } });
  });
}

export function archiveProduct(ctx: Context, input: { productId: string; restore?: boolean | null }): Promise<Product> {
  return ctx.transaction(async (tx) => {
    const { id, networkId, name } = await products.require(tx, input.productId, 'edit');
    const network = await beginDataChange(tx, networkId);
    const { archivedAt, verb } = archiving(input.restore);
    await recordNetworkChange(tx, network, `product.${verb}`, `${verb} the product “${name}”`);
    return tx.db.product.update({ where: { id }, data: { archivedAt, version: { increment: 1 } } });
  });
}

async function requireUnused(tx: Context, networkId: string, externalId: string): Promise<void> {
  if ((await productsOfNetwork(tx, networkId)).some((product) => product.externalId === externalId)) {
    throw conflict(`The network already has a product with the id “${externalId}”.`, 'externalId');
  }
}
