export * from './generated/client.ts';
export { connect, type Database } from './connect.ts';
export { migrate, MigrationError } from './migrate.ts';
