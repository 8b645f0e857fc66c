import { areDistinct } from '@ledger17/kernel';
import { actuarial } from '@ledger17/projection';
import { z } from 'zod';
import { aggregate, lifeCapital, operationalCapital } from '../capital';
import { curveSchema, discountOn } from '../discounting';
import { parameterFields, solvencyParameters } from '../parameters';
import { allocate, normalDistribution, sampledDistribution } from '../risk-adjustment';
import { costByDuration, costOfHolding, proportionalRunOff, unsuitable } from '../risk-margin';

const { calculation, field } = actuarial;

const charge = field.amount.default(0);
const [MAX_GROUPS, MAX_OUTCOMES] = [10_000, 200_000];

export const lifeScr = calculation(
  'life-scr',
  {
    mortality: charge,
    longevity: charge,
    disability: charge,
    expense: charge,
    revision: field.amount.optional(),
    /** The best estimate of annuities that can be revised, from which the revision charge follows. */
    revisableAnnuities: field.amount.optional(),
    lapseUp: charge,
    lapseDown: charge,
    massLapse: charge,
    catastrophe: charge,
    ...parameterFields,
  },
  (input) => {
    field.atMostOne(input, 'revision', 'revisableAnnuities');
    const parameters = solvencyParameters(input.date, input.parameters);
    const revision = input.revision ?? parameters.revisionIncrease * (input.revisableAnnuities ?? 0);
    return { revision, ...lifeCapital({ ...input, revision }, parameters) };
  },
);

export const scr = calculation(
  'scr',
  {
    market: charge,
    counterpartyDefault: charge,
    life: field.amount,
    health: charge,
    nonLife: charge,
    /** Loss absorption by provisions and deferred tax. */
    adjustment: field.signed.refine((value) => value <= 0, 'Loss absorption cannot be above zero.').default(0),
    earnedPremium: field.amount,
    previousEarnedPremium: field.amount,
    bestEstimate: field.signed,
    unitLinkedExpenses: charge,
    ...parameterFields,
  },
  (input) => {
    const parameters = solvencyParameters(input.date, input.parameters);
    const modules = [input.market, input.counterpartyDefault, input.life, input.health, input.nonLife];
    const basicScr = aggregate(modules, parameters.moduleCorrelations);
    const operational = operationalCapital(basicScr, input, parameters);
    if (-input.adjustment > basicScr + operational)
      throw field.invalid('adjustment', 'This exceeds the loss to absorb.');
    return { basicScr, operational, scr: basicScr + input.adjustment + operational };
  },
);

export const riskMargin = calculation(
  'risk-margin',
  {
    /** By year from now; or today's alone, with a driver or a duration. */
    scr: field.byYear(field.amount),
    spotRates: curveSchema,
    runOffDriver: field.yearly(field.signed).optional(),
    modifiedDuration: field.numberIn(-200, 200).optional(),
    bestEstimate: field.signed.optional(),
    costOfCapital: field.probability.optional(),
    ...parameterFields,
  },
  (input) => {
    field.atMostOne(input, 'runOffDriver', 'modifiedDuration');
    const dated = solvencyParameters(input.date, input.parameters);
    const costOfCapital = input.costOfCapital ?? dated.costOfCapital;
    const { scr: capital, runOffDriver, modifiedDuration } = input;
    const discount = discountOn(input.spotRates);
    const inFull = (scrByYear: number[]): object => {
      const margin = costOfHolding(scrByYear, discount, { ...dated, costOfCapital });
      return { scrByYear, costOfCapital, riskMargin: margin };
    };
    if (Array.isArray(capital)) {
      if ((runOffDriver ?? modifiedDuration) === undefined) return inFull(capital);
      throw field.invalid('scr', 'With a driver or a duration, give the capital of today alone.');
    }
    if (runOffDriver) return inFull(proportionalRunOff(capital, runOffDriver, 'runOffDriver'));
    const duration = field.given(modifiedDuration, 'runOffDriver', 'Give this, a duration, or the capital by year.');
    if (field.given(input.bestEstimate, 'bestEstimate') <= 0) throw unsuitable('bestEstimate', 'It is not above zero');
    if (dated.taper < 1 && dated.taperFloor < 1)
      throw unsuitable('modifiedDuration', 'The rules of this date taper the capital');
    return { costOfCapital, riskMargin: costByDuration(capital, duration, 1 / discount(1) - 1, costOfCapital) };
  },
);

export const costOfCapitalAdjustment = calculation(
  'cost-of-capital-adjustment',
  {
    lifeUnderwritingScr: field.amount,
    lossAbsorbencyOfProvisions: charge,
    modifiedDuration: field.numberIn(-200, 200),
    oneYearRate: field.rate,
    costOfCapital: field.probability,
    bestEstimate: field.signed.optional(),
    standardDeviation: field.positive.optional(),
    groups: field.listOf(z.strictObject({ group: field.name, underwritingScr: field.amount }), MAX_GROUPS).optional(),
  },
  (input) => {
    const { bestEstimate, standardDeviation, groups } = input;
    if (bestEstimate !== undefined && bestEstimate <= 0) throw unsuitable('bestEstimate', 'It is not above zero');
    if (groups && (!areDistinct(groups.map(({ group }) => group)) || groups.every((each) => !each.underwritingScr))) {
      throw field.invalid('groups', 'Name each group once, and give at least one some capital.');
    }
    const capital = input.lifeUnderwritingScr - input.lossAbsorbencyOfProvisions;
    if (capital < 0) throw field.invalid('lossAbsorbencyOfProvisions', 'This exceeds the loss to absorb.');
    const riskAdjustment = costByDuration(capital, input.modifiedDuration, input.oneYearRate, input.costOfCapital);
    return {
      capital,
      riskAdjustment,
      ...(standardDeviation && {
        impliedConfidence: normalDistribution(standardDeviation).confidenceOf(riskAdjustment),
      }),
      ...(groups && {
        byGroup: allocate(
          riskAdjustment,
          groups.map((each) => [each.group, each.underwritingScr]),
        ),
      }),
    };
  },
);

export const quantileAdjustment = calculation(
  'quantile-adjustment',
  {
    standardDeviation: field.positive.optional(),
    /** Equally likely present values of net outflows. */
    outcomes: field.listOf(field.signed, MAX_OUTCOMES).optional(),
    level: field.confidence.optional(),
    givenRiskAdjustment: field.amount.optional(),
    horizon: z.enum(['oneYear', 'runOff']).default('runOff'),
  },
  (input) => {
    field.atMostOne(input, 'standardDeviation', 'outcomes');
    const { level, givenRiskAdjustment: given, outcomes, horizon } = input;
    field.given(level ?? given, 'level', 'Give this or "givenRiskAdjustment".');
    const distribution = outcomes
      ? sampledDistribution(outcomes)
      : normalDistribution(field.given(input.standardDeviation, 'standardDeviation', 'Give this or "outcomes".'));
    const tvarAdjustment = level && distribution.tailValueAtRisk(level);
    return {
      horizon,
      ...(level && { varAdjustment: distribution.valueAtRisk(level), tvarAdjustment }),
      ...(tvarAdjustment !== undefined && { tvarConfidence: distribution.confidenceOf(tvarAdjustment) }),
      ...(given !== undefined && { impliedConfidence: distribution.confidenceOf(given) }),
    };
  },
);
