import type { MigrationInterface } from 'typeorm';

/**
 * Changes no table. Release 0.1.0 would pass over the `pools` of an opening balance and earn their premiums at once,
 * and it refuses a database that has a migration which it does not know.
 */
export class OpeningState1797700000000 implements MigrationInterface {
  up(): Promise<void> {
    return Promise.resolve();
  }

  down(): Promise<void> {
    return Promise.reject(new Error('An earlier release would misread opening balances. Restore a backup instead.'));
  }
}
