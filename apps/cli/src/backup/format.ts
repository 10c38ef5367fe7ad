/**
 * A backup is gzipped JSON lines: a header, batches of rows, and an end mark. Values are in Postgres's
 * text form, so a backup opens on any system and under any later version of Postgres.
 */
export type BackupLine = Header | Batch | Sequence | End;

export interface Header {
  format: 'tideover-backup';
  version: number;
  createdAt: string;
  migrations: string[];
}

export interface Batch {
  table: string;
  columns: string[];
  rows: (string | null)[][];
}

export interface Sequence {
  sequence: string;
  value: string;
}

export interface End {
  totalRows: number;
}

export const backupVersion = 1;
