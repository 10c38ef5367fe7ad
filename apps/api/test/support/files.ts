import type { Client } from './api.ts';

export const REPORT = `report {
  rowsRead added changed unchanged skipped warnings { code rows }
  tables { kind sheet changes errors { code row column } mapping { field column } choices { option assumed answers { value } } }
}`;

export const base64 = (content: string | Uint8Array) => Buffer.from(content).toString('base64');

export async function emptyNetwork(client: Client, teamId: string) {
  return (await client.mutate('networkCreate', { teamId, name: 'North', period: 'WEEK' }, 'network { id }')).network.id;
}

/** Imports with `sitesImport`, `demandImport` and so on, and expects success. */
export function importTable(
  client: Client,
  networkId: string,
  kind: string,
  content: string | Uint8Array,
  options = {},
) {
  const input = { networkId, fileName: `${kind}.csv`, base64: base64(content), ...options };
  return client.mutate(`${kind}Import`, input, `${REPORT} import { id }`);
}
