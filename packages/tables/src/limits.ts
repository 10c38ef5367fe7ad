const MEGABYTE = 1024 * 1024;

/** The most that one file may hold. Reading stops as soon as a limit is passed. */
export const LIMITS = {
  fileBytes: 200 * MEGABYTE,
  unpackedBytes: 1024 * MEGABYTE,
  rows: 3_000_000,
  /** Cells of a wide table or a matrix. */
  values: 5_000_000,
  columns: 16_384,
  cellCharacters: 32_767,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString('en')} MB`;
}
