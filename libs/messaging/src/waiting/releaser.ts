import { Injectable } from '@nestjs/common';
import { Background, type Repeater } from '@ledger17/bookkeeping';
import { Database, logEnd, type Sql } from '@ledger17/store';
import { Judge } from '../intake/judge';
import { readMessage } from '../intake/reading';
import { glance, guarded, tryLock } from '../locks';
import { addRejected } from '../rejected/rejected-messages';
import { readDue, untangleQueues } from './turns';
import { noteTried, removeWaiting } from './waiting-messages';

const POLL_MS = 400;

/**
 * Books waiting messages once they can be, in one instance at a time. A message leaves its queue only after it is
 * booked, so the intake, which books directly only for a stream with no queue, can never get ahead of it.
 */
@Injectable()
export class Releaser {
  private readonly repeater: Repeater;

  constructor(
    private readonly database: Database,
    private readonly judge: Judge,
    background: Background,
  ) {
    this.repeater = background.repeat('waiting messages', POLL_MS, () => this.round());
  }

  wake(): void {
    this.repeater.wake();
  }

  private async round(): Promise<boolean> {
    const [any] = await this.database.query('SELECT FROM waiting_messages LIMIT 1');
    if (!any) return false;
    return guarded(this.database, async (sql) => (await tryLock(sql, 'waiting')) && this.release(sql));
  }

  private async release(sql: Sql): Promise<boolean> {
    await untangleQueues(sql);
    const readings = (await glance(sql, readDue)).map((message) => ({ id: message.id, ...readMessage(message) }));
    if (readings.length === 0) return false;
    const { events: position } = await logEnd(this.database);
    const judged = await this.judge.judge(readings.filter((reading) => 'event' in reading));
    // These were valid when they came, under the rules of an earlier release.
    const unusable = readings.filter((reading) => 'problem' in reading);
    const done = [...unusable, ...judged.filter(({ fate }) => fate !== 'waiting' && fate !== 'behind')];
    await noteTried(
      sql,
      judged.flatMap((each) => (each.fate === 'waiting' ? each : [])),
      position,
    );
    await removeWaiting(
      sql,
      done.map(({ id }) => id),
    );
    await addRejected(
      sql,
      done.filter((each) => 'problem' in each),
    );
    return true;
  }
}
