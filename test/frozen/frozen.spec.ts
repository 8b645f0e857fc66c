import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EVENT_SCHEMAS } from '@ledger17/measurement';
import { version } from '../../package.json';
import { createDatabase, query } from '../support/postgres';
import { type Json, Service } from '../support/service';

// Each folder is a ledger as a release stored it. If one of these fails, mend the code or add a migration.

const RELEASES = readdirSync(__dirname).filter((name) => /^\d+\.\d+\.\d+$/.test(name));
const frozenTypes = new Set<string>();

describe.each(RELEASES)('the ledger of release %s', (release) => {
  const file = (name: string) => join(__dirname, release, name);
  const { answers, nextClose } = JSON.parse(readFileSync(file('expected.json'), 'utf8'));
  const verify = () => service.cli(['verify', '--seal', file('seal.json'), '--public-key', file('public-key.pem')]);
  let service: Service;

  beforeAll(async () => {
    const DATABASE_URL = await createDatabase();
    await query(DATABASE_URL, readFileSync(file('ledger.sql'), 'utf8'));
    service = await Service.start({ DATABASE_URL });
    for (const { type } of await service.sql('SELECT DISTINCT type FROM events')) frozenTypes.add(type);
  });
  afterAll(() => service.stop());

  test.each(Object.keys(answers))('answers %s as it did, with nothing lost', async (route) => {
    expect(await service.get(route)).toMatchObject(answers[route]);
  });

  test('closes its open period as that release would have, and verifies against its seal', async () => {
    expect(await service.close(nextClose.request)).toMatchObject({ status: 'done', closed: 2 });
    for (const [group, balances] of Object.entries(nextClose.balances)) {
      expect(await service.balances(group, nextClose.request.date)).toEqual(balances);
    }
    expect(await verify()).toMatchObject({ code: 0 });
  });

  test('has edition 1, and moves every group to edition 2 with its seal intact', async () => {
    const editions = async () => new Set((await service.get('/v1/groups')).groups.map(({ rules }: Json) => rules));
    expect(await editions()).toEqual(new Set([1]));
    const { stdout } = await service.cli(['adopt-rules', '--reason', 'Edition 2']);
    await service.ok('POST', `/v1/approvals/${/Request (\S+)/.exec(stdout)![1]}/approve`);
    expect(await editions()).toEqual(new Set([2]));
    expect(await service.close({ date: '2023-12-31', entity: 'open' })).toMatchObject({ status: 'done', closed: 2 });
    expect(await verify()).toMatchObject({ code: 0 });
  });
});

test('every event type is in a frozen ledger, or is new in a version that is still to be frozen', () => {
  const unfrozen = RELEASES.includes(version) ? [] : ['amounts-due', 'cover-changed', 'rules-adopted'];
  expect([...frozenTypes, ...unfrozen].sort()).toEqual(Object.keys(EVENT_SCHEMAS).sort());
});
