// Freezes a small ledger for this release, which every later one must open: node test/frozen/freeze.js
// It needs DATABASE_URL to name an empty database, and a pg_dump that suits its server. A frozen folder never changes.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { version } = require('../../package.json');

const ROOT = path.join(__dirname, '../..');
const BIN = path.join(ROOT, 'bin/ledger17.js');
const FOLDER = path.join(__dirname, version);
const KEY = 'key-of-the-frozen-ledger';
const REPORTS = ['trial-balance', 'components', 'coverage-and-claims', 'csm-run-off', 'claims-development'];

const example = (file) => fs.readFileSync(path.join(ROOT, 'examples', file), 'utf8');
const eventsIn = (file) =>
  example(file)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The event types that the examples lack, in two groups that are left in mid-life with an open period. */
function openBook() {
  let count = 0;
  const event = (type, date, fields) => ({ id: `open-${++count}`, type, date, ...fields });
  const [term, fund] = ['term', 'fund'].map((group) => (type, date, fields) => event(type, date, { group, ...fields }));
  const curve = (date, rate) => event('rate-update', date, { curve: 'open', spot: [{ term: '1', rate }] });
  const terms = { entity: 'open', portfolio: 'open', cohort: '2021', currency: 'EUR', curve: 'open' };
  const yearly = (kind, amount) => ({ kind, date: '2021-12-31', every: 'year', amounts: [amount, amount, amount] });
  const flows = [
    { kind: 'premium', date: '2021-01-01', amount: '900' },
    yearly('claim', '200'),
    yearly('coverage-units', '1'),
  ];
  const mistake = term('claim', '2021-03-01', { amount: '17', contract: 'C-1', memo: 'Tab\there, "quotes", é and \\' });
  return [
    curve('2020-12-01', '0.05'),
    term('group-opened', '2020-12-01', { ...terms, model: 'gmm', policy: { oci: true } }),
    fund('group-opened', '2021-01-01', { ...terms, model: 'vfa' }),
    term('acquisition', '2020-12-01', { amount: '30' }),
    term('acquisition-impairment', '2020-12-15', { amount: '10' }),
    ...[term, fund].flatMap((of) => [
      of('new-business', '2021-01-01', { flows }),
      of('premium', '2021-01-01', { amount: '900' }),
    ]),
    mistake,
    term('period-close', '2021-12-31'),
    term('period-reopen', '2021-12-31'),
    term('reversal', '2021-12-31', { reverses: mistake.id }),
    term('claim-reserve', '2021-11-30', { reserve: 'r', payments: [{ date: '2023-06-30', amount: '190' }] }),
    fund('underlying-return', '2021-12-31', { amount: '60' }),
    fund('risk-mitigation', '2021-12-31', { amount: '5' }),
    curve('2021-12-31', '0.04'),
    ...[term, fund].map((of) => of('period-close', '2021-12-31')),
    event('period-sign-off', '2021-12-31', { entity: 'open' }),
    term('premium', '2021-06-30', { amount: '12.34' }),
    term('claim-payment', '2022-05-01', { reserve: 'r', amount: '40' }),
    term('assumption-change', '2022-12-31', { flows: [{ kind: 'claim', date: '2023-12-31', amount: '260' }] }),
    curve('2022-12-31', '0.03'),
  ];
}

/** The fields of an opening balance that the examples lack, in a group and its treaty. */
function loadedBook() {
  const event = (id, type, date, fields) => ({ id: `loaded-${id}`, type, date, ...fields });
  const terms = { entity: 'loaded', portfolio: 'loaded', cohort: '2019', currency: 'EUR', curve: 'open', model: 'gmm' };
  const yearly = (kind, amount) => ({ kind, date: '2022-12-31', every: 'year', amounts: [amount, amount] });
  const flows = [yearly('claim', '200'), yearly('coverage-units', '1')];
  const spot = ['1', '4', '5'].map((term) => ({ term, rate: `0.0${term}` }));
  const groups = {
    savings: [
      { policy: { oci: true, ociMethod: 'effective-yield' } },
      {
        lossComponent: '33.333',
        lockedIn: [{ date: '2019-01-01', spot, weight: '0' }],
        noConstantRate: true,
        acquisitionAsset: '20',
        acquisitionImpaired: '5',
      },
    ],
    renewals: [{}, { csm: '0', flows: [], beforeRecognition: true, acquisitionAsset: '50' }],
    expired: [{}, { csm: '7', flows: [] }],
    cover: [
      { side: 'held', covers: [{ group: 'savings', share: '0.5' }] },
      { csm: '10', lossRecovery: [{ group: 'savings', amount: '16.6665', lossComponent: '33.33' }] },
    ],
  };
  return Object.entries(groups).flatMap(([group, [own, opening]]) => [
    event(`${group}-opened`, 'group-opened', '2021-12-31', { group, ...terms, ...own }),
    event(`${group}-balance`, 'opening-balance', '2021-12-31', { group, flows, ...opening }),
    event(`${group}-close`, 'period-close', '2022-12-31', { group }),
  ]);
}

async function fill(url) {
  async function call(route, body, key = KEY) {
    const sent = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(url + route, { ...sent, headers: { authorization: `Bearer ${key}` } });
    if (!response.ok) throw new Error(`${route}: ${await response.text()}`);
    return response.json();
  }
  const approver = await call('/v1/keys', { name: 'approver', roles: ['approve'] });
  const models = fs.readdirSync(path.join(ROOT, 'examples/models')).filter((name) => name.endsWith('.jsonl'));
  for (const event of [...models.flatMap((name) => eventsIn(`models/${name}`)), ...openBook(), ...loadedBook()]) {
    if (event.type !== 'adjustment') await call('/v1/events', event);
    else {
      const { id } = await call('/v1/approvals', { events: [event], reason: event.reason });
      await call(`/v1/approvals/${id}/approve`, {}, approver.key);
    }
  }
  await call('/v1/gl/runs', { entity: 'open', to: '2021-12-31' });
  await sleep(2_000); // For the totals to catch up, so that they are frozen too.

  const answers = { '/v1/journal?limit=10000': {}, '/v1/gl/runs/1/document': {}, '/v1/groups/term/events': {} };
  for (const report of REPORTS) answers[`/v1/reports/${report}?from=2021-01-01&to=2021-12-31`] = {};
  for (const route of Object.keys(answers)) answers[route] = await call(route);
  const next = {};
  for (const group of ['term', 'fund'])
    next[group] = (await call(`/v1/groups/${group}/preview?date=2022-12-31`)).balances;
  return { answers, nextClose: { request: { date: '2022-12-31', entity: 'open' }, balances: next } };
}

async function freeze(env) {
  fs.mkdirSync(FOLDER);
  const write = (name, content) => fs.writeFileSync(path.join(FOLDER, name), content);
  const service = spawn(process.execPath, [BIN, 'serve'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [announcement] = await once(service.stdout, 'data');
    write('expected.json', `${JSON.stringify(await fill(/serving at (\S+)/.exec(announcement)[1]))}\n`);
  } finally {
    service.kill();
  }
  write('public-key.pem', execFileSync(process.execPath, [BIN, 'public-key'], { env }));
  execFileSync(process.execPath, [BIN, 'seal', '--output', path.join(FOLDER, 'seal.json')], { env });
  const options = ['--no-owner', '--no-privileges', '--rows-per-insert=1000', env.DATABASE_URL];
  const dump = execFileSync('pg_dump', options, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  // Without psql's own commands, any client can load it.
  write('ledger.sql', dump.replace(/^(\\(un)?restrict .*|--.*)?\n/gm, ''));
}

const LEDGER17_DATA = fs.mkdtempSync(path.join(os.tmpdir(), 'ledger17-freeze-'));
const { PATH, DATABASE_URL } = process.env;
freeze({ PATH, DATABASE_URL, LEDGER17_DATA, LEDGER17_ADMIN_KEY: KEY, PORT: '0', LOG_LEVEL: 'warn' }).finally(() =>
  fs.rmSync(LEDGER17_DATA, { recursive: true }),
);
