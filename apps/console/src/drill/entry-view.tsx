import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { path } from '../api/client';
import { useGet } from '../api/hooks';
import type { Entry, RecordedEvent } from '../api/types';
import { formatDate, formatInstant } from '../format/dates';
import { stepTitle, words } from '../format/words';
import { useAddress } from '../shell/address';
import { GroupLink } from '../ui/figures';
import { Card, Facts } from '../ui/layout';
import { List } from '../ui/list';
import { Loaded, Notice } from '../ui/states';
import { EntryLines } from './entries';
import { EventLink, EventList } from './event-list';
import { formatOperand, operandTitle } from './operands';

interface Explanation {
  entry: Entry;
  rule: string;
  paragraph: string;
  operands: Record<string, string>;
  yearToDate?: true;
  rules?: number;
  curves: (RecordedEvent & { curve?: string; roles: string[] })[];
  exchangeRate?: RecordedEvent & { base: string; quote: string; rate: string };
  events: RecordedEvent[];
  moreEvents: boolean;
  reversedBy: string[];
}

function Reversal({ id, children }: { id: string | undefined; children: string }): ReactNode {
  const address = useAddress();
  return (
    id && (
      <Notice tone="warning">
        {children} <Link to={address.here({ entry: id })}>See that entry</Link>
      </Notice>
    )
  );
}

function Workings({ rule, paragraph, operands, yearToDate, curves, exchangeRate, entry }: Explanation): ReactNode {
  const figures = Object.entries(operands);
  const marketData: [string, ReactNode][] = curves.map(({ id, curve, date, roles }) => [
    `${roles.map(words).join(', ')} curve, ${formatDate(date)}`,
    <EventLink id={id}>{curve ?? id}</EventLink>,
  ]);
  if (exchangeRate) {
    const { id, date, base, quote, rate } = exchangeRate;
    marketData.push([
      `Exchange rate, ${formatDate(date)}`,
      <EventLink id={id}>{`1 ${base} = ${rate} ${quote}`}</EventLink>,
    ]);
  }
  return (
    <Card title="The rule" note={paragraph && (paragraph.startsWith('IAS') ? paragraph : `IFRS 17.${paragraph}`)}>
      <p className="text">
        {rule}{' '}
        {yearToDate && 'These figures are for the year to date. The entry is what earlier closes had not yet booked.'}
      </p>
      {marketData.length > 0 && <Facts items={marketData} />}
      {figures.length > 0 && (
        <List
          label="Figures used"
          items={figures}
          columns={[
            { title: `Figures used, amounts in ${entry.currency}`, cell: ([name]) => operandTitle(name) },
            {
              title: 'Value',
              kind: 'figure',
              cell: ([name, value]) => <span title={value}>{formatOperand(name, value, entry.currency)}</span>,
            },
          ]}
        />
      )}
    </Card>
  );
}

/** An entry, the rule and the figures that gave it, and the events that caused it. */
export function EntryView({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useGet<Explanation>(path`/v1/journal/${id}/explain`)}>
      {(explanation) => {
        const { entry, events, moreEvents, reversedBy, rules } = explanation;
        return (
          <>
            <h2 className="drawer-title">{stepTitle(entry.step)}</h2>
            <Facts
              items={[
                ['Group', <GroupLink group={entry.group} />],
                ['Entity', entry.entity],
                ['Posting date', formatDate(entry.date)],
                ['Came late, dated', entry.eventDate && formatDate(entry.eventDate)],
                ['Rules', rules && `Edition ${rules}`],
                ['Recorded', entry.recordedAt && formatInstant(entry.recordedAt)],
              ]}
            />
            <Reversal id={entry.reverses}>This entry reverses an earlier one.</Reversal>
            <Reversal id={reversedBy[0]}>A later entry has reversed this one.</Reversal>
            <Card title="The entry" note={entry.id}>
              <EntryLines entry={entry} />
            </Card>
            <Workings {...explanation} />
            <Card title="The events behind it" note={moreEvents && `${events.length} of ${entry.causes.length}`}>
              <EventList events={events} currency={entry.currency} />
            </Card>
          </>
        );
      }}
    </Loaded>
  );
}
