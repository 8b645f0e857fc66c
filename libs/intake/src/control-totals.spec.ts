import { ControlTotals } from './control-totals';

it('sums exactly, past the precision of the books, and counts what is no event', () => {
  const totals = new ControlTotals();
  const tiny = `0.${'0'.repeat(40)}1`;
  for (const amount of [0.1, '0.2', 'n/a']) totals.add({ type: 'premium', amount });
  totals.add({ type: 'new-business', flows: [{ kind: 'claim', amounts: ['1000000', tiny] }] });
  totals.add(null);
  expect(totals.toJSON()).toEqual({
    events: 5,
    types: [
      { type: 'new-business', count: 1, flows: { claim: `100000${tiny}` } },
      { type: 'premium', count: 3, amount: '0.3' },
      { type: 'unknown', count: 1 },
    ],
  });
});

it("counts the coverage units of an opening balance's pools with its flows", () => {
  const totals = new ControlTotals();
  const pools = ['2', '5'].map((amount) => ({ flows: [{ kind: 'coverage-units', amount }] }));
  totals.add({ type: 'opening-balance', flows: [{ kind: 'claim', amount: '9' }], pools });
  expect(totals.toJSON().types[0]?.flows).toEqual({ claim: '9', 'coverage-units': '7' });
});
