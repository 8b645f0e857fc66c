import type { ReactNode } from 'react';
import { Link, Navigate } from 'react-router';
import { path } from '../../api/client';
import { useGet, useGroup, usePages, useReport } from '../../api/hooks';
import type { Balances, Group, Page as Paged, RecordedEvent } from '../../api/types';
import { CarryingAmountWaterfall, CsmWaterfall, RunOff } from '../../charts/report-cards';
import { SeriesChart } from '../../charts/series-chart';
import { factsOf } from '../../drill/event-fields';
import { EventList } from '../../drill/event-list';
import { formatDate, formatMonth, formatPeriod, wasKnown } from '../../format/dates';
import { formatRate, isZero, negated, sum } from '../../format/numbers';
import { modelTitle, profitabilityTitle, sideTitle } from '../../format/words';
import { useAddress } from '../../shell/address';
import { Frame } from '../../shell/frame';
import type { Scope } from '../../shell/scope';
import { currenciesOf } from '../../ui/currency';
import { GroupLink } from '../../ui/figures';
import { type KeyFigure, ofPosition, ofResult, Tiles, useStatements } from '../../ui/key-figures';
import { Card, Facts, Page } from '../../ui/layout';
import { ReportCard } from '../../ui/report-table';
import { Empty, Loaded, More, Notice } from '../../ui/states';
import { CurveCard } from '../curves/curve-card';
import { Requests } from './requests';

interface Props {
  group: Group;
  scope: Scope;
}

const COMPONENTS: [title: string, accounts: string[]][] = [
  ['Future cash flows', ['lrc.pv']],
  ['Remaining coverage', ['lrc.unearned']],
  ['CSM', ['lrc.csm']],
  ['Risk adjustment', ['lrc.ra', 'lic.ra']],
  ['Incurred claims', ['lic.pv']],
  ['Loss component', ['lrc.loss-component']],
  ['Loss recovery', ['lrc.loss-recovery']],
];

function History({ group: { group, side, currency }, scope }: Props): ReactNode {
  const query = useGet<{ closes: { date: string; balances: Balances }[] }>(path`/v1/groups/${group}/balance-history`, {
    to: scope.period.to,
    knownAt: scope.knownAt,
  });
  const amountOf = (balances: Balances, accounts: string[]): string =>
    side === 'held'
      ? sum(accounts.map((each) => balances[`held.${each}`]))
      : negated(sum(accounts.map((each) => balances[each])));
  return (
    <Card
      title="Balances at each close"
      note={`${currency} · ${side === 'held' ? 'An asset' : 'A liability'} is positive`}
    >
      <Loaded query={query}>
        {({ closes }) => {
          const shown = COMPONENTS.filter(([, accounts]) =>
            closes.some(({ balances }) => !isZero(amountOf(balances, accounts))),
          );
          if (shown.length === 0) return <Empty title="No close has left a balance yet" />;
          const points = closes.map(({ date, balances }) => ({
            at: formatMonth(date),
            values: shown.map(([, accounts]) => amountOf(balances, accounts)),
          }));
          return (
            <SeriesChart
              label="Balances at each close"
              shape="lines"
              currency={currency}
              series={shown.map(([title]) => title)}
              points={points}
            />
          );
        }}
      </Loaded>
    </Card>
  );
}

function Terms({ group }: { group: Group }): ReactNode {
  const covers = group.covers?.map(({ group: covered, share }) => (
    <div key={covered}>
      <GroupLink group={covered} />, {formatRate(share, 0)}
    </div>
  ));
  return (
    <Card title="Terms and policies">
      <Facts
        items={[
          ['Kind', sideTitle(group.side)],
          ['Cohort', group.cohort],
          ['At recognition', group.profitability && profitabilityTitle(group.profitability)],
          ['Currency', group.currency],
          ['Discount curve', group.curve],
          ['Rules', `Edition ${group.rules}`],
          ['Opened', formatDate(group.opened)],
          ['Closed through', group.closedThrough ? formatDate(group.closedThrough) : 'Not yet'],
          ...factsOf(group.policy ?? {}),
          ['Covers', covers],
        ]}
      />
    </Card>
  );
}

function Events({ group: { group, currency }, scope: { knownAt } }: Props): ReactNode {
  const query = usePages<Paged & { events: RecordedEvent[] }>(path`/v1/groups/${group}/events`, { limit: 25 });
  const isKnown = ({ recorded }: RecordedEvent): boolean => wasKnown(recorded.at, knownAt);
  return (
    <Card title="Events" note="Of all periods, in order of arrival">
      <Loaded query={query}>
        {(pages) => <EventList events={pages.flatMap(({ events }) => events).filter(isKnown)} currency={currency} />}
      </Loaded>
      <More query={query} />
    </Card>
  );
}

function figuresOf({ side, model }: Group): KeyFigure[] {
  const isHeld = side === 'held';
  return [
    isHeld
      ? ofResult('Reinsurance premiums', 'reinsurance-premiums')
      : ofResult('Insurance revenue', 'insurance-revenue'),
    ofResult('Insurance service result', 'insurance-service-result'),
    model === 'paa'
      ? ofPosition(isHeld ? 'Asset for incurred claims' : 'Liability for incurred claims', 'incurred-claims')
      : ofPosition('Contractual service margin', 'csm'),
    ofPosition(isHeld ? 'Loss-recovery component' : 'Loss component', 'loss-component'),
    ofPosition(isHeld ? 'Net asset' : 'Net liability', 'carrying-amount'),
  ];
}

function Figures({ group, scope }: Props): ReactNode {
  const { side, model } = group;
  const parameters = { group: group.group, ...scope.period, knownAt: scope.knownAt };
  const statements = useStatements(parameters);
  const balances = useReport('trial-balance', parameters);
  const subject = { parameters, side };
  return (
    <>
      <Tiles
        figures={figuresOf(group)}
        statements={statements}
        side={side}
        currency={currenciesOf(statements.position)[0]}
      />
      <div className="columns pairs">
        {model === 'paa' ? <CarryingAmountWaterfall {...subject} /> : <CsmWaterfall {...subject} />}
        <RunOff report={model === 'paa' ? 'maturity' : 'csm-run-off'} {...subject} />
        <History group={group} scope={scope} />
        <CurveCard title="Discount rates" parameters={parameters} curve={group.curve} />
      </div>
      <Terms group={group} />
      <Loaded query={balances}>
        {(report) => report.tables.map((table) => <ReportCard key={table.id} report={report} table={table} />)}
      </Loaded>
      <Events group={group} scope={scope} />
    </>
  );
}

export function GroupPage(): ReactNode {
  const { values, at } = useAddress();
  const query = useGroup(values.group);
  if (values.group === undefined) return <Navigate to={at('/groups')} replace />;
  const link = (page: string, title: string): ReactNode => <Link to={at(page, { group: values.group })}>{title}</Link>;
  return (
    <Frame choices={['period', 'knownAt', 'unit']} entity={query.data?.entity}>
      {(scope) => (
        <Loaded query={query}>
          {(group) => (
            <Page
              title={group.group}
              note={[group.entity, group.portfolio, modelTitle(group.model), formatPeriod(scope.period)].join(' · ')}
              actions={
                <>
                  <nav className="links" aria-label="More on this group">
                    {link('/reports/profit-or-loss', 'Reports')}
                    {link('/journal', 'Journal')}
                    {link('/what-if', 'What if')}
                  </nav>
                  <Requests group={group} closeDate={scope.closeDate} />
                </>
              }
            >
              {group.laterRules && (
                <Notice tone="warning">
                  This group is measured under edition {group.rules} of the rules, which edition {group.laterRules}{' '}
                  corrects. {link('/reports/rules-impact', 'See what that would change')}
                </Notice>
              )}
              <Figures key={group.group} group={group} scope={scope} />
            </Page>
          )}
        </Loaded>
      )}
    </Frame>
  );
}
