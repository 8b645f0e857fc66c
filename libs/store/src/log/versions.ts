import type { Fact } from '@ledger17/measurement';

const WARNINGS_OF_VERSION_2 = [
  'applies-to-all-loaded',
  'beyond-cohort',
  'covered-group-loaded',
  'loaded-in-mid-year',
  'no-units-left',
  'recovery-exceeds-loss',
  'recovery-listed-twice',
];

/** @deprecated Kept for programs written against 0.2.0. `verify` takes warnings as they are stored. */
export function asOfSchemaVersion(fact: Fact, version: number): Fact {
  if (version >= 2) return fact;
  return { ...fact, warnings: fact.warnings.filter(({ code }) => !WARNINGS_OF_VERSION_2.includes(code)) };
}
