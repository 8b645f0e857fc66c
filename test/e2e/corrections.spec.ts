import { CORRECTIONS, missedCorrections } from '../../libs/measurement/src/testing/corrections';
import { type Json, Service } from '../support/service';
import { tablesOf } from './reports/reading';

let service: Service;
beforeAll(async () => void (service = await Service.start()));
afterAll(() => service.stop());

const NAMES = ['id', 'group', 'entity', 'curve'];
const BOOKS = CORRECTIONS.map((correction, at) => ({ ...correction, prefix: `${at}-` }));

describe.each(BOOKS)('$name', ({ prefix, ...correction }) => {
  const events: Json[] = JSON.parse(JSON.stringify(correction.script.events), (key, value) =>
    NAMES.includes(key) ? prefix + value : value,
  );

  test('gives its figures, sent a period at a time', async () => {
    const warnings: string[] = [];
    for (let from = 0, to; from < events.length; from = to) {
      to = events.findIndex(({ type }, at) => at >= from && type === 'period-close') + 1 || events.length;
      warnings.push(...(await service.book(events.slice(from, to))).warnings.map(({ code }: Json) => code));
    }
    const balancesOn = async (group: string, date: string) => {
      const answer = await service.get(`/v1/groups/${prefix}${group}/balances`, { date });
      return correction.isFunctional ? answer.functionalBalances : answer.balances;
    };
    expect(await missedCorrections(correction, balancesOn, warnings)).toEqual([]);
  });

  const isAboutFinance = events.some(
    ({ spot, basis, type }) => Number(spot?.[0].rate ?? 0) || basis || type === 'underlying-return',
  );
  if (isAboutFinance) return;

  test('has no finance line in any reconciliation, as it has no time value', async () => {
    const parameters = { entity: `${prefix}e`, currency: 'group', from: '2021-01-01', to: '2021-12-31' };
    const tables = await Promise.all(
      ['coverage-and-claims', 'components'].map((name) => tablesOf(service, name, parameters)),
    );
    const cells = tables
      .flat()
      .flatMap(({ rows }) => Object.values(rows.find(({ line }: Json) => line === 'finance').values));
    expect(new Set(cells)).toEqual(new Set(['0.00']));
  });
});

test('all of them verify', async () => {
  expect(await service.cli(['verify'])).toMatchObject({ code: 0 });
});
