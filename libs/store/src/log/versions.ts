import type { Fact } from '@ledger17/measurement';

/** The version of the stored bytes that first had each warning. All others are of version 1. */
const WARNED_SINCE: Record<string, number> = {
  'applies-to-all-loaded': 2,
  'beyond-cohort': 2,
  'covered-group-loaded': 2,
  'loaded-in-mid-year': 2,
  'no-units-left': 2,
  'recovery-exceeds-loss': 2,
  'recovery-listed-twice': 2,
};

/** The latest version of the stored bytes: of an event's body and outcome, and of what its hash covers. */
export const SCHEMA_VERSION = Math.max(...Object.values(WARNED_SINCE));

const versionOf = (code: string): number => WARNED_SINCE[code] ?? 1;

/** A fact is stored as the lowest version that can hold it. */
export function schemaVersionOf({ warnings }: Fact): number {
  return warnings.reduce((highest, { code }) => Math.max(highest, versionOf(code)), 1);
}

/** The fact as a release that knew no later version decided it, so that what that release stored still verifies. */
export function asOfSchemaVersion(fact: Fact, version: number): Fact {
  if (schemaVersionOf(fact) <= version) return fact;
  return { ...fact, warnings: fact.warnings.filter(({ code }) => versionOf(code) <= version) };
}
