/** Expected inflation against actual, and what the gap between them does to a fixed-rate loan. */
import { total, type Decimal, type Numeric } from '../numbers/decimal.ts';
import { realRate } from './fisher.ts';
import { realFutureValue } from './growth.ts';
import { InputError, readNumber, readRate } from './inputs.ts';

export interface NominalAndExpected {
  nominal: Numeric;
  expected: Numeric;
}
export interface Surprise extends NominalAndExpected {
  inflation: Numeric;
}
export interface SurprisedLoan extends Surprise {
  amount: Numeric;
  years: Numeric;
}
export interface UncertainInflation {
  nominal: Numeric;
  /** Equally likely rates of inflation. */
  outcomes: readonly Numeric[];
}
export interface BreakevenParts {
  breakeven: Numeric;
  /** What holders of the nominal bond charge for bearing inflation risk. */
  riskPremium: Numeric;
  /** What holders of the indexed bond charge because it is harder to sell. */
  liquidityPremium: Numeric;
}

export function exAnteRate({ nominal, expected }: NominalAndExpected): Decimal {
  return realRate({ nominal, inflation: readRate('expected', expected) });
}

/** The ex-post real rate less the ex-ante one: negative when inflation beats expectations. */
export function realRateSurprise(rates: Surprise): Decimal {
  return realRate(rates).minus(exAnteRate(rates));
}

/** What the borrower gains and the lender loses on a loan repaid in one sum, in money of the starting date. */
export function surpriseTransfer(loan: SurprisedLoan): Decimal {
  const planned = realFutureValue({ ...loan, inflation: readRate('expected', loan.expected) });
  return planned.minus(realFutureValue(loan));
}

/** The average of the real rates, which is not the real rate at average inflation. */
export function meanRealRate({ nominal, outcomes }: UncertainInflation): Decimal {
  if (outcomes.length === 0) throw new InputError('outcomes', 'must hold at least one rate');
  const rates = outcomes.map((outcome) => realRate({ nominal, inflation: readRate('outcomes', outcome) }));
  return total(rates).div(rates.length);
}

/** For a breakeven as markets quote it, the difference between two yields. */
export function expectedFromBreakeven(parts: BreakevenParts): Decimal {
  return readNumber('breakeven', parts.breakeven)
    .minus(readNumber('riskPremium', parts.riskPremium))
    .plus(readNumber('liquidityPremium', parts.liquidityPremium));
}
