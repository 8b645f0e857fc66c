import type { ReactNode } from 'react';
import type { LedgerEvent } from '../api/types';
import { formatDate, isDate } from '../format/dates';
import { formatMoney, formatNumber, formatRate, isDecimal, sum } from '../format/numbers';
import { fieldTitle, modelTitle, profitabilityTitle, sideTitle, words } from '../format/words';
import { Card, Facts } from '../ui/layout';
import { List } from '../ui/list';

// Events have many shapes and will gain more, so they are laid out by the names and kinds of their fields.

type Fields = Record<string, unknown>;

const matching =
  (names: string): ((name: string) => boolean) =>
  (name) =>
    names.split(' ').includes(name);
const isMoney = matching(
  'amount investmentComponent riskAdjustment profitOrLoss price fairValue acquisitionAsset csm lossComponent ' +
    'premium acquisition entityShare nonPerformance riskReleased',
);
const isRate = matching('share riskAdjustmentRatio ociTaxRate premiumExperienceToCsm');
const isKeyword = matching(
  'kind basis every cause interim experience lockedIn ociMethod premiumExperience csmRelease acquisitionAmortisation translation',
);
const TITLED = new Map([
  ['model', modelTitle],
  ['side', sideTitle],
  ['profitability', profitabilityTitle],
]);

const isRecord = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isTable = (value: unknown): value is Fields[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRecord);

function Series({ amounts, currency }: { amounts: string[]; currency?: string }): ReactNode {
  return (
    <details>
      <summary>
        {formatNumber(amounts.length)} amounts, together {formatMoney(sum(amounts), { currency })}
      </summary>
      {amounts.map((amount, at) => (
        <div key={at}>{formatMoney(amount, { currency })}</div>
      ))}
    </details>
  );
}

export function shownValue(name: string, value: unknown, within: Fields, currency?: string): ReactNode {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (isMoney(name) && Array.isArray(value)) return <Series amounts={value as string[]} currency={currency} />;
  if (typeof value === 'object') return JSON.stringify(value);
  const text = String(value);
  if (isDate(text)) return formatDate(text);
  if (isDecimal(text) && isMoney(name)) return formatMoney(text, { currency });
  if (isDecimal(text) && (isRate(name) || (name === 'rate' && 'term' in within)))
    return formatRate(text, name === 'rate' ? 3 : 0, 8);
  return isKeyword(name) ? words(text) : (TITLED.get(name)?.(text) ?? text);
}

export function factsOf(fields: Fields, currency?: string): [string, ReactNode][] {
  return Object.entries(fields).map(([name, value]) => [fieldTitle(name), shownValue(name, value, fields, currency)]);
}

const FIRST_COLUMNS = ['account', 'kind', 'term', 'from', 'date', 'every'];

function Rows({ name, rows: given, currency }: { name: string; rows: Fields[]; currency?: string }): ReactNode {
  // A series and a single amount share one column.
  const rows = given.map(({ amounts, ...row }): Fields => (amounts ? { ...row, amount: amounts } : row));
  const present = new Set(rows.flatMap(Object.keys));
  const names = new Set([...FIRST_COLUMNS.filter((each) => present.has(each)), ...present]);
  return (
    <List
      label={fieldTitle(name)}
      gradual
      items={rows}
      columns={[...names].map((column) => ({
        title: fieldTitle(column),
        kind: isMoney(column) || column === 'rate' ? 'figure' : undefined,
        cell: (row: Fields) => shownValue(column, row[column], row, currency),
      }))}
    />
  );
}

const SHOWN_APART = matching('id type date group memo recorded');

/** All of an event but its heading. */
export function EventFields({ event, currency }: { event: LedgerEvent; currency?: string }): ReactNode {
  const fields = Object.entries(event).filter(([name]) => !SHOWN_APART(name));
  const plain = fields.filter(([, value]) => !isRecord(value));
  return (
    <>
      {event.memo && <blockquote className="memo">{event.memo}</blockquote>}
      {plain.length > 0 && (
        <Card title="Details" note={plain.some(([name]) => isMoney(name)) && currency}>
          <Facts items={factsOf(Object.fromEntries(plain), currency)} />
        </Card>
      )}
      {fields.map(
        ([name, value]) =>
          isRecord(value) &&
          Object.keys(value).length > 0 && (
            <Card key={name} title={fieldTitle(name)} note={isTable(value) && name !== 'covers' && currency}>
              {isTable(value) ? (
                <Rows name={name} rows={value} currency={currency} />
              ) : (
                <Facts items={factsOf(value, currency)} />
              )}
            </Card>
          ),
      )}
    </>
  );
}
