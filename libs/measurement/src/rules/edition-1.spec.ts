import { createHash } from 'node:crypto';
import { canonicalJson, Problem } from '@ledger17/kernel';
import { MemoryLedger } from '../memory-ledger';
import { type RawEvent, underEdition } from '../testing/book';
import { PINNED_BOOKS } from '../testing/pinned-books';

// Release 0.2.0 gave these digests. Stored closes were made by it, so if one differs, mend the code and never the digest.
const DIGESTS: Record<string, string> = {
  'general model': '3004e05d2122678e04081fec143823de',
  'premium allocation': 'b58d7ce1d9fc62f4fde10f27cfe8c53d',
  'variable fee': 'f2509fe30f35576ffd4bbe4772ce7f08',
  'reinsurance held': 'f3ab128133371b09ea6e7bccb46c5d7a',
  'foreign currency': 'b87bd3ff7ac6ae5233a815d8dbdbf7ba',
  'year to date': '42bdceb2de2055f97d729e2898415cbc',
  'rare events': '057ba44613762bae4c8608e8eb77c1e4',
  'loss recovery': 'f8010c7974d17fd5d7a842bdf1f77059',
  'loaded in mid-life': '74e0400d68b583a63420308fe8e05371',
  transition: '539fbcd977c9b9a4a61a73a3a3aaa21e',
  warnings: '49e8a850b04c4f2a9b47ee5f98f7d70f',
};

const POLICIES = `accreteUnearned accretionCurve creditingCurve csmRelease discountClaims discountCoverageUnits
  expenseAcquisition experience lockedIn oci ociMethod ociTaxRate premiumExperience riskAdjustmentInterest
  riskAdjustmentRatio`.split(/\s+/);

const WARNINGS = `applies-to-all-loaded beyond-cohort coverage-over-a-year covered-group-loaded curve-replaced
  experience-carried late-event loaded-in-mid-year no-business no-constant-rate no-coverage-units no-units-left
  oci-differs past-rows-ignored profitability-mismatch rate-looks-like-percentage recovery-exceeds-loss
  recovery-listed-twice reserve-overtaken stale-curve stale-rate superseded treaty-not-revised
  unknown-reserve`.split(/\s+/);

/** All that is stored of an event's result, or its refusal. A warning may be reworded, and new ones may be added. */
function resultOf(ledger: MemoryLedger, event: RawEvent) {
  try {
    const [{ effective, entries, close, warnings }] = ledger.book([event]);
    const codes = warnings.map(({ code }) => code).filter((code) => WARNINGS.includes(code));
    return { effective, entries, close, warnings: codes.sort() };
  } catch (error) {
    if (error instanceof Problem) return { refused: error.code, warnings: [] };
    throw error;
  }
}

const met = { policies: new Set<string>(), warnings: new Set<string>(), kinds: new Set<string>() };

test.each(Object.keys(PINNED_BOOKS))('edition 1 gives what it always gave: %s', (family) => {
  const [count, eventsOf] = PINNED_BOOKS[family]!;
  const digest = createHash('sha256');
  for (let seed = 0; seed < count; seed++) {
    const ledger = new MemoryLedger();
    for (const event of underEdition(eventsOf(seed), 1)) {
      const result = resultOf(ledger, event);
      digest.update(canonicalJson(result));
      for (const code of result.warnings) met.warnings.add(code);
      for (const [policy, value] of Object.entries(event.policy ?? {}))
        if (value !== undefined) met.policies.add(policy);
      if (event.type === 'group-opened') met.kinds.add(`${event.model} ${event.side ?? 'issued'}`);
    }
  }
  expect(digest.digest('hex').slice(0, 32)).toBe(DIGESTS[family]);
});

test('those books meet every model, side, policy and warning of edition 1', () => {
  expect([...met.kinds].sort()).toEqual(['gmm held', 'gmm issued', 'paa held', 'paa issued', 'vfa issued']);
  expect([...met.policies].sort()).toEqual(POLICIES);
  expect([...met.warnings].sort()).toEqual(WARNINGS);
});
