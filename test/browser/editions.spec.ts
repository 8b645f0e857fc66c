import type { Browser } from 'playwright-core';
import { END_1, row, Script, START } from '../../libs/measurement/src/testing/book';
import { describeWith, program } from '../support/requirements';
import { Service } from '../support/service';
import { launchBrowser, seen, Visitor } from './visitor';

describeWith([program('chromium')], 'the console, on a group of edition 1', () => {
  let service: Service;
  let browser: Browser;

  beforeAll(async () => {
    [service, browser] = await Promise.all([Service.start(), launchBrowser()]);
    const flows = [row('premium', END_1, 300), row('coverage-units', END_1, 1, { from: START })];
    await service.book(
      new Script().curve(START, 0).open({ model: 'paa', rules: 1 }).sell(900, flows).close(END_1).events,
    );
  });

  afterAll(() => Promise.all([browser?.close(), service?.stop()]));

  test('shows what edition 2 would change, and moves the group on with a second person', async () => {
    const clerk = await Visitor.arrive(
      browser,
      await service.as('clerk', ['read', 'submit']),
      '/group?group=g&unit=exact',
    );
    await clerk.link('See what that would change').click();
    expect((await clerk.rows('Change in profit or loss and OCI, by close'))[0]!.slice(0, 2)).toEqual([END_1, '300.00']);

    await clerk.page.goBack();
    await clerk.confirm('Move to edition 2', 'Ask for approval', { Reason: 'Late premiums' });
    await clerk.sees('a second person must approve it');
    const { pathname, search } = new URL(clerk.page.url());
    const approver = await Visitor.arrive(browser, await service.as('boss', ['read', 'approve']), pathname + search);
    await approver.sees(/300.00 EUR are still due/);
    await approver.confirm('Approve', 'Approve it');
    await approver.sees('Decided at');
    await approver.sees(/300.00 EUR are still due/);

    await clerk.open('/group?group=g');
    await clerk.sees('Edition 2');
    expect(await clerk.button('Move to edition 2').count()).toBe(0);
    expect(await service.balances('g')).toMatchObject({ 'equity.restatement': '-300.00' });
    expect(seen.faults).toEqual([]);
  });
});
