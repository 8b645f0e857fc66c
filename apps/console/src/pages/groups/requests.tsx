import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { newEventId } from '../../api/client';
import { useAccounts, useWrite } from '../../api/hooks';
import { useSession } from '../../api/session';
import type { Group } from '../../api/types';
import { dayAfter, formatDate } from '../../format/dates';
import { negated, sum } from '../../format/numbers';
import { useAddress } from '../../shell/address';
import { Confirm } from '../../ui/confirm';
import { Field } from '../../ui/fields';
import { Failure } from '../../ui/states';

const VERB = 'Ask for approval';

const REASON = <Field label="Reason">{(id) => <textarea id={id} name="reason" rows={2} required />}</Field>;

function AdjustmentFields({ group, date }: { group: Group; date: string }): ReactNode {
  const accounts = useAccounts().filter(({ sides }) => sides.includes(group.side));
  const account = (label: string, name: string): ReactNode => (
    <Field label={label}>
      {(id) => (
        <select id={id} name={name} required>
          <option value="">Choose an account</option>
          {accounts.map(({ account: code, title }) => (
            <option key={code} value={code}>
              {title} ({code})
            </option>
          ))}
        </select>
      )}
    </Field>
  );
  return (
    <>
      {account('Debit', 'debit')}
      {account('Credit', 'credit')}
      <div className="form">
        <Field label={`Amount, ${group.currency}`}>
          {(id) => <input id={id} name="amount" type="number" min={0} step="any" required />}
        </Field>
        <Field label="Date">{(id) => <input id={id} name="date" type="date" defaultValue={date} required />}</Field>
      </div>
      <label className="check">
        <input type="checkbox" name="selfReversing" /> Reverse it in the next period
      </label>
      {REASON}
    </>
  );
}

/** What takes a second person's approval. */
export function Requests({ group, closeDate }: { group: Group; closeDate: string }): ReactNode {
  const { may } = useSession();
  const address = useAddress();
  const navigate = useNavigate();
  const ask = useWrite(
    async (client, { reason, event }: { reason?: string; event: { type: string } & Record<string, unknown> }) => {
      const events = [{ id: newEventId(event.type), group: group.group, ...event }];
      const { id } = await client.post<{ id: string }>('/v1/approvals', { body: { reason, events } });
      await navigate(address.at('/month-end/approvals', { request: id }));
    },
  );
  const adjust = ({ debit, credit, amount = '0', date, reason, selfReversing }: Record<string, string>): void => {
    const lines = [
      { account: debit, amount: sum([amount]) },
      { account: credit, amount: negated(amount) },
    ];
    ask.mutate({
      reason,
      event: { type: 'adjustment', date, reason, lines, ...(selfReversing && { selfReversing: true }) },
    });
  };
  const { closedThrough, laterRules } = group;
  const adopt = ({ reason }: Record<string, string>): void => {
    const date = closedThrough ? dayAfter(closedThrough) : group.opened;
    ask.mutate({ reason, event: { type: 'rules-adopted', date, rules: laterRules } });
  };
  return (
    <>
      <Failure error={ask.error} />
      {may('submit') && (
        <Confirm label="Adjust" question="Manual adjustment" verb={VERB} onConfirm={adjust}>
          <AdjustmentFields group={group} date={closeDate} />
        </Confirm>
      )}
      {may('submit') && laterRules && (
        <Confirm
          label={`Move to edition ${laterRules}`}
          question={`Move to edition ${laterRules} of the rules?`}
          verb={VERB}
          onConfirm={adopt}
        >
          <p>
            Once a second person approves, every close is measured again, and the difference is posted on the first open
            day. This cannot be undone.
          </p>
          {REASON}
        </Confirm>
      )}
      {may('close') && closedThrough && (
        <Confirm
          label="Reopen"
          question={`Reopen the close of ${formatDate(closedThrough)}?`}
          verb={VERB}
          onConfirm={({ reason }) => ask.mutate({ reason, event: { type: 'period-reopen', date: closedThrough } })}
        >
          <p>Once a second person approves, the entries of that close are reversed.</p>
          {REASON}
        </Confirm>
      )}
    </>
  );
}
