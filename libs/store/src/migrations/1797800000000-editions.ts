import type { MigrationInterface, QueryRunner } from 'typeorm';

const TERMS = `
CREATE INDEX events_changing_terms ON events (stream, version) WHERE type IN ('rules-adopted', 'cover-changed');
`;

const REQUEST_WARNINGS = `
ALTER TABLE approval_requests ADD warnings json NOT NULL DEFAULT '[]';
`;

/** It also makes release 0.2.0 refuse books that it would measure wrongly. */
export class Editions1797800000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TERMS + REQUEST_WARNINGS);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('An earlier release knows only edition 1 of the rules. Restore a backup instead.'));
  }
}
