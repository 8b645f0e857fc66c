import { Kafka, logLevel } from 'kafkajs';
import { Client as Connection } from 'pg';
import { APPEND_LOCK } from '../../libs/store/src/log/end';
import { eventually } from '../support/eventually';
import { kafkaEnvironment, sharedKafka } from '../support/kafka';
import { describeWith, program } from '../support/requirements';
import { type Client, eventsIn, type Json, Service } from '../support/service';
import { kcatSend } from './kcat';
import { close, curve, opened, premium, sold, Traffic } from './traffic';

describeWith([sharedKafka, program('kcat')], 'events from Kafka', () => {
  let service: Service;
  let traffic: Traffic;

  beforeAll(async () => {
    service = await Service.start({ ...(await kafkaEnvironment()), KAFKA_MAX_MESSAGE_BYTES: '100000' });
    traffic = await new Traffic(service).connected();
    await service.book(curve('eur'));
  });
  afterAll(() => service.stop());

  const list = async (kind: string, filter = {}, client: Client = service): Promise<Json[]> =>
    (await client.get(`/v1/kafka/${kind}`, filter)).messages;
  const history = async (group: string): Promise<string[]> =>
    (await service.sql('SELECT id FROM events WHERE stream = $1 ORDER BY version', [`group:${group}`])).map(({ id }) =>
      id.slice(group.length + 1),
    );
  const booked = (group: string, ...names: string[]) =>
    eventually(async () => expect(await history(group)).toEqual(names));
  /** Resolves to a group's messages of a kind, once they have these problem codes. */
  const holds = (kind: string, group: string, ...codes: (string | undefined)[]) =>
    eventually(async () => {
      const messages = await list(kind, { group });
      expect(messages.map(({ problem }) => problem?.code)).toEqual(codes);
      return messages;
    });
  const post = (path: string, body?: unknown, client: Client = service) =>
    client.request('POST', `/v1/kafka/${path}`, body);

  it('books an endowment as HTTP does, though its curves come last', async () => {
    const events = eventsIn('examples/endowment-with-changes.jsonl');
    const curves = events.filter(({ type }) => type === 'rate-update');
    const inForce = (date: string) => curves.findLast((each) => each.date <= date).date;
    const own = events
      .filter(({ group }) => group)
      .map((event) => (event.type === 'period-close' ? { ...event, curveDate: inForce(event.date) } : event));
    await service.book(
      [...curves, ...own].map((event) => JSON.parse(JSON.stringify(event).replaceAll('endowment-b', 'twin'))),
    );

    await traffic.send(own, ['-z', 'zstd']);
    await eventually(async () => expect(await list('waiting', { blocking: true })).toHaveLength(1));
    await traffic.send(curves);
    await booked('endowment-b', ...(await history('twin')));
    const lines = async (group: string) =>
      (await service.journal({ group })).map((entry) => [entry.date, entry.step, entry.lines]);
    expect(await lines('endowment-b')).toEqual(await lines('twin'));
    expect(await service.sql(`SELECT DISTINCT sender, channel FROM events WHERE stream = 'group:endowment-b'`)).toEqual(
      [{ sender: 'kafka', channel: 'kafka' }],
    );
  });

  describe('that overtake another', () => {
    it('wait for their group to be opened, behind them or over HTTP, and show in metrics', async () => {
      await traffic.send([premium('a', 1), premium('a', 2), premium('b', 1), opened('c'), premium('c', 1)]);
      await holds('waiting', 'a', 'unknown-group', undefined);
      await holds('waiting', 'b', 'unknown-group');
      await booked('c', 'opened', '1');
      expect(await traffic.metric('ledger17_kafka_waiting_messages')).toBe(3);
      expect(await traffic.metric('ledger17_kafka_waiting_groups')).toBe(2);

      await traffic.send([premium('a', 3), opened('a'), premium('a', 4)]);
      await service.book(opened('b'));
      await booked('a', 'opened', '1', '2', '3', '4');
      await booked('b', 'opened', '1');
      await eventually(async () => expect(await traffic.metric('ledger17_kafka_waiting_messages')).toBe(0));
    });

    it("keep their group's order behind a close that waits for its curve, and behind a missing rate", async () => {
      await service.book([
        curve('d'),
        { id: 'andes', type: 'entity-configured', date: '2024-01-01', entity: 'andes', currency: 'USD' },
      ]);
      await traffic.send([opened('d', { curve: 'd' }), sold('d'), close('d', '2024-01-31'), premium('d', 'late')]);
      await traffic.send([opened('e', { entity: 'andes' }), premium('e', 1), premium('e', 2)]);
      await holds('waiting', 'd', 'missing-curve', undefined);
      await holds('waiting', 'e', 'missing-rate', undefined);

      const rate = { id: 'eur-usd', type: 'fx-rate', date: '2024-01-01', base: 'EUR', quote: 'USD', rate: '1.1' };
      await traffic.send([curve('d', '2024-01-31', '0.04'), rate]);
      await booked('d', 'opened', 'sold', 'close-2024-01-31', 'late');
      await booked('e', 'opened', '1', '2');
      expect((await service.journal({ group: 'd' })).at(-1)).toMatchObject({ late: true, causes: ['d-late'] });
    });

    it('put a reversal right after the event that it overtook', async () => {
      const reversal = { id: 'f-undo', type: 'reversal', date: '2024-01-20', group: 'f', reverses: 'f-2' };
      await traffic.send([opened('f'), reversal, premium('f', 1)]);
      await holds('waiting', 'f', 'unknown-event', undefined);
      await traffic.send([premium('f', 2), premium('f', 3)]);
      await booked('f', 'opened', '1', '2', 'undo', '3');
    });

    it('let a treaty wait for the group that it covers, to open and to close', async () => {
      const treaty = opened('treaty', { side: 'held', covers: [{ group: 'g', share: '0.5' }] });
      await traffic.send([treaty, sold('treaty'), close('treaty', '2024-01-31', '2024-01-01')]);
      await holds('waiting', 'treaty', 'unknown-group', undefined, undefined);
      await traffic.send([opened('g'), sold('g')]);
      await holds('waiting', 'treaty', 'covered-group-open');
      await traffic.send([close('g', '2024-01-31', '2024-01-01')]);
      await booked('treaty', 'opened', 'sold', 'close-2024-01-31');
    });

    it('can be given up, one or a whole group, and resubmitted later', async () => {
      await traffic.send([
        opened('h'),
        sold('h'),
        close('h', '2024-01-31'),
        premium('h', 1),
        premium('i', 1),
        premium('i', 2),
      ]);
      const [{ id }] = await holds('waiting', 'h', 'missing-curve', undefined);
      await holds('waiting', 'i', 'unknown-group', undefined);
      expect((await service.cli(['kafka', 'waiting', '--group', 'i'])).stdout).toMatch(/i-1.*There is no group "i"/);

      expect((await post('waiting/give-up', { id, group: 'i' })).status).toBe(422);
      expect((await post('waiting/give-up', { id }, await service.as('reader', ['read']))).status).toBe(403);
      expect((await post('waiting/give-up', { id }, await service.as('abroad', ['submit'], ['andes']))).status).toBe(
        404,
      );
      expect((await post('waiting/give-up', { id })).body).toEqual({ rejected: 1 });
      await booked('h', 'opened', 'sold', '1');
      expect((await post('waiting/give-up', { group: 'i' })).body).toEqual({ rejected: 2 });

      const numbers = (await holds('rejected', 'i', 'given-up', 'given-up')).map(({ number }) => String(number));
      await service.book(opened('i'));
      expect((await service.cli(['kafka', 'resubmit', ...numbers])).code).toBe(0);
      expect(await history('i')).toEqual(['opened', '1', '2']);
    });
  });

  describe('that cannot be booked', () => {
    it('go to the rejected topic as they came, with the reason, and hold back nothing', async () => {
      const refused: [Json, string, string?][] = [
        [{ ...premium('j', 'typo'), amuont: '1' }, 'invalid-event', 'amuont'],
        [{ ...close('j', '2024-01-31'), curveDate: undefined }, 'invalid-event', 'curveDate'],
        [premium('j', 'nul\0'), 'invalid-event', 'id'],
        [premium('j', 1, '999'), 'id-conflict', 'id'],
        [premium('j', 'fine', '0.001'), 'too-precise', 'amount'],
        [{ id: 'j-off', type: 'period-sign-off', date: '2024-01-31', entity: 'vida' }, 'forbidden'],
        ['{"id": ', 'malformed-json'],
        ['[]', 'invalid-event'],
        ['key\t', 'invalid-event'],
      ];
      const before = (await list('rejected')).length;
      await traffic.send([
        opened('j'),
        premium('j', 1),
        ...refused.map(([event]) => event),
        premium('j', 1),
        premium('j', 2),
      ]);
      await booked('j', 'opened', '1', '2');
      await eventually(async () => expect(await list('rejected')).toHaveLength(before + refused.length));
      await traffic.published();

      const [seen, sent] = await Promise.all([traffic.read('rejected'), traffic.read('events')]);
      for (const [event, code, field] of refused) {
        const value = typeof event === 'string' ? event.replace('key\t', '') : JSON.stringify(event);
        const [message, source] = [seen, sent].map((messages) => messages.find((each) => each.value === value)!);
        expect(message).toMatchObject({
          key: source!.key,
          headers: {
            'problem-code': code,
            'source-partition': `${source!.partition}`,
            'source-offset': `${source!.offset}`,
          },
        });
        const problem = JSON.parse(message!.headers.problem!);
        expect([problem.code, problem.field]).toEqual([code, field]);
      }
      expect(await traffic.metric('ledger17_kafka_rejected_messages')).toBe(before + refused.length);
    });

    it('keep their bytes over HTTP when they are not text, or are too large to publish', async () => {
      const [latin, large] = [Buffer.from('{"memo":"año"}', 'latin1'), JSON.stringify({ memo: 'x'.repeat(200_000) })];
      const before = (await list('rejected')).length;
      await kcatSend(traffic.brokers, traffic.topic('events'), Buffer.concat([latin, Buffer.from(`\n${large}`)]), [
        '-p',
        '0',
      ]);
      expect(await eventually(() => service.get(`/v1/kafka/rejected/${before + 2}`))).toMatchObject({ value: large });
      expect(await service.get(`/v1/kafka/rejected/${before + 1}`)).toMatchObject({
        encoding: 'base64',
        value: latin.toString('base64'),
        problem: { code: 'malformed-json' },
      });
      await traffic.published();
      const seen = (await traffic.read('rejected')).find(
        ({ headers }) => headers['rejection-number'] === `${before + 2}`,
      );
      expect(seen).toMatchObject({ value: '', headers: { omitted: 'true' } });
    });

    it("are corrected once, or dismissed, by their own entity's keys", async () => {
      await traffic.send([opened('k'), premium('k', 1, '0.001'), premium('k', 2, 'much')]);
      const messages = await eventually(async () => {
        const found = await list('rejected', { group: 'k' });
        expect(found).toHaveLength(2);
        return found;
      });
      const [first, second] = messages.map(({ number }) => `rejected/${number}`);
      const [own, other] = [
        await service.as('own', ['read', 'submit'], ['vida']),
        await service.as('other', ['admin'], ['andes']),
      ];
      expect(await list('rejected', {}, other)).toEqual([]);
      const unplaced = (await list('rejected')).filter(({ type }) => type === undefined);
      expect(await list('rejected', {}, own)).toHaveLength((await list('rejected')).length - unplaced.length);
      expect((await other.request('GET', `/v1/kafka/${first}`)).status).toBe(404);
      expect((await post(`${first}/resubmit`, premium('k', 1), other)).status).toBe(404);
      expect((await post(`${second}/dismiss`, undefined, other)).status).toBe(404);
      expect((await post(`${first}/resubmit`, close('k', '2024-01-31'), own)).status).toBe(403);
      expect((await post(`${first}/resubmit`, undefined, own)).body).toMatchObject({ code: 'too-precise' });

      const open = await traffic.metric('ledger17_kafka_rejected_open');
      const rivals = await Promise.all(['x', 'y'].map((name) => post(`${first}/resubmit`, premium('k', name), own)));
      expect(rivals.map(({ status }) => status).sort()).toEqual([200, 409]);
      const [, winner] = await history('k');
      expect((await post(`${second}/dismiss`, undefined, own)).status).toBe(200);
      expect(await list('rejected', { group: 'k' })).toMatchObject([
        { status: 'resubmitted', resolvedBy: 'own', bookedAs: `k-${winner}` },
        { status: 'dismissed', resolvedBy: 'own' },
      ]);
      expect(await traffic.metric('ledger17_kafka_rejected_open')).toBe(open - 2);
    });

    it('hold up only their own group while the database refuses them', async () => {
      await service.sql(`ALTER TABLE events ADD CONSTRAINT unwelcome CHECK (id <> 'l-2')`);
      await traffic.send(['l', 'm'].flatMap((group) => [opened(group), ...[1, 2, 3].map((at) => premium(group, at))]));
      await holds('waiting', 'l', 'internal-error', undefined);
      await booked('m', 'opened', '1', '2', '3');
      await service.sql('ALTER TABLE events DROP CONSTRAINT unwelcome');
      await service.book(premium('l', 'http'));
      await booked('l', 'opened', '1', 'http', '2', '3');
    });
  });

  // Else upkeep such as VACUUM FULL would wait for the reader, and the reader's booking for the upkeep.
  it.each<[route: string, group: string, arrive: (event: Json) => Promise<unknown>]>([
    ['from the topic', 'lock-a', (event) => traffic.send([event])],
    [
      'out of a queue',
      'lock-b',
      (event) =>
        service.sql(
          `INSERT INTO waiting_messages (topic, partition, message_offset, value, stream, turn) VALUES ('in', 0, 0, $1, $2, 1)`,
          [Buffer.from(JSON.stringify(event)), `group:${event.group}`],
        ),
    ],
  ])('holds no lock on the log while it waits to book an event %s', async (_, group, arrive) => {
    await service.book(opened(group));
    const gate = new Connection(service.environment.DATABASE_URL);
    await gate.connect();
    try {
      await gate.query(`SELECT pg_advisory_lock(${APPEND_LOCK})`);
      await arrive(premium(group, 1));
      const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
      await eventually(async () => expect(await service.sql(waiting)).not.toEqual([]));
      await eventually(() => service.sql('BEGIN; LOCK TABLE events, groups, closes NOWAIT; COMMIT'), 10_000);
    } finally {
      await gate.end();
    }
    await booked(group, 'opened', '1');
  });

  it('changes nothing when the whole topic is delivered again', async () => {
    // The reopening is refused, but would be accepted now that a close has followed it.
    const reopening = { id: 'n-reopen', type: 'period-reopen', date: '2024-01-31', group: 'n' };
    await traffic.send([
      opened('n'),
      sold('n'),
      reopening,
      close('n', '2024-01-31', '2024-01-01'),
      premium('never-opened', 1),
    ]);
    await booked('n', 'opened', 'sold', 'close-2024-01-31');
    await holds('rejected', 'n', 'not-the-latest-close');
    await holds('waiting', 'never-opened', 'unknown-group');
    await eventually(async () => expect(await list('waiting')).toHaveLength(1));
    const state = () =>
      Promise.all([service.sql('SELECT id FROM events ORDER BY position'), list('rejected'), list('waiting')]);
    const before = await state();

    expect((await service.stop()).code).toBe(0);
    const admin = new Kafka({ brokers: traffic.brokers.split(','), logLevel: logLevel.NOTHING }).admin();
    const groupId = service.environment.KAFKA_TOPIC_PREFIX!;
    await admin
      .resetOffsets({ groupId, topic: traffic.topic('events'), earliest: true })
      .finally(() => admin.disconnect());
    service = await Service.start(service.environment);
    traffic = new Traffic(service);
    await eventually(async () => expect(await traffic.metric('ledger17_kafka_intake_lag')).toBe(0));
    expect(await traffic.metric('ledger17_kafka_events_total{outcome="duplicate"}')).toBeGreaterThan(50);
    expect(await state()).toEqual(before);
  });
});
