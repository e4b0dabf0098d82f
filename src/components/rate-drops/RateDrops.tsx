import type { JSX } from 'preact';
import type { Decimal } from '../../lib/numbers/decimal.ts';
import { formatPercent } from '../../lib/numbers/format.ts';
import { Picture } from '../ui/Picture.tsx';
import './rate-drops.css';

export interface RateDrop {
  label: string;
  nominal: Decimal;
  real: Decimal;
}

export interface RateDropsProps {
  rates: RateDrop[];
  /** Rates, as fractions, that the scale always covers, so that marks move rather than the scale. */
  cover?: number[];
  source?: string;
}

export function byRealRate(rates: RateDrop[]): RateDrop[] {
  return rates.toSorted((a, b) => b.real.comparedTo(a.real));
}

/** A ranking by real rate, showing how far each has dropped from its nominal rate. */
export function RateDrops({ rates, cover = [], source }: RateDropsProps): JSX.Element {
  const ranked = byRealRate(rates);
  const ends = [0, ...cover, ...rates.flatMap(({ nominal, real }) => [nominal.toNumber(), real.toNumber()])];
  const low = Math.min(...ends);
  const size = Math.max(...ends) - low || 1;
  const place = (rate: number): string => `${(((rate - low) / size) * 100).toFixed(2)}%`;
  const zero = place(0);
  const spoken = ranked.map(
    ({ label, nominal, real }) => `${label}: ${formatPercent(nominal)} nominal, ${formatPercent(real)} real.`,
  );
  return (
    <Picture summary={`Ranked by real rate. ${spoken.join(' ')}`} source={source}>
      <div class="drop drop-key">
        <span>Highest real rate first</span>
        <span class="nominal">○ Nominal</span>
        <span class="real">● Real</span>
      </div>
      {ranked.map(({ label, nominal, real }) => {
        const [from, to] = [place(nominal.toNumber()), place(real.toNumber())];
        return (
          <>
            <div class="drop">
              <span>{label}</span>
              <span class="nominal">{formatPercent(nominal)}</span>
              <strong class="real">{formatPercent(real)}</strong>
            </div>
            <svg class="drop-track">
              <line class="drop-gain" x1={zero} x2={to} y1="50%" y2="50%" />
              <line class="drop-zero" x1={zero} x2={zero} y2="100%" />
              <line class="drop-loss" x1={from} x2={to} y1="50%" y2="50%" />
              <circle class="drop-nominal" cx={from} cy="50%" r="5" />
              <circle class="drop-real" cx={to} cy="50%" r="5" />
            </svg>
          </>
        );
      })}
      <svg class="drop-track drop-axis">
        <text x={zero} y="0.95em" text-anchor="middle">
          0%
        </text>
      </svg>
    </Picture>
  );
}
