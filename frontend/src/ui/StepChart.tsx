import { scaleLinear } from 'd3-scale';
import { formatCompact } from '../text/numbers';
import { Swatch } from './Swatch';

export interface Series {
  label: string;
  /** In ascending order of x. */
  points: (readonly [x: number, y: number])[];
}

const WIDTH = 400;
const HEIGHT = 170;
const MARGIN = { left: 52, right: 18, top: 10, bottom: 36 };
const COLORS = ['#0d5c63', '#c07a00'];
const MOST_DOTS = 40;

/** Values that hold until the next point. A second series is dashed. */
export function StepChart({ series, xLabel }: { series: Series[]; xLabel: string }) {
  const drawn = series.filter(({ points }) => points.length > 0);
  const all = drawn.flatMap(({ points }) => points);
  if (all.length === 0) return null;
  const xs = all.map(([x]) => x);
  const ys = all.map(([, y]) => y);
  const toX = scaleLinear([Math.min(...xs), Math.max(...xs)], [MARGIN.left, WIDTH - MARGIN.right]);
  const toY = scaleLinear([Math.min(...ys), Math.max(...ys)], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(4);
  const ticks = (candidates: number[], values: number[]) =>
    values.every(Number.isInteger) ? candidates.filter(Number.isInteger) : candidates;
  const path = ({ points }: Series) =>
    points.map(([x, y], i) => (i === 0 ? `M${toX(x)},${toY(y)}` : `H${toX(x)}V${toY(y)}`)).join('');
  return (
    <figure className="chart">
      <figcaption className="row help">
        {drawn.map(({ label }, s) => (
          <span key={label} className="row">
            <Swatch color={COLORS[s] ?? ''} /> {label}
          </span>
        ))}
      </figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`Chart of ${drawn.map(({ label }) => label).join(' and ')} against ${xLabel}`}
      >
        {ticks(toY.ticks(4), ys).map((y) => (
          <g key={y} transform={`translate(0 ${toY(y)})`}>
            <line x1={MARGIN.left} x2={WIDTH - MARGIN.right} />
            <text x={MARGIN.left - 6} dy="0.32em" textAnchor="end">
              {formatCompact(y)}
            </text>
          </g>
        ))}
        {ticks(toX.ticks(5), xs).map((x) => (
          <text key={x} x={toX(x)} y={HEIGHT - 20} textAnchor="middle">
            {formatCompact(x)}
          </text>
        ))}
        <text x={(MARGIN.left + WIDTH - MARGIN.right) / 2} y={HEIGHT - 4} textAnchor="middle">
          {xLabel}
        </text>
        {drawn.map((one, s) => (
          <g key={one.label} fill={COLORS[s]}>
            <path d={path(one)} fill="none" stroke={COLORS[s]} strokeWidth={2} strokeDasharray={s ? '5 3' : ''} />
            {(one.points.length > MOST_DOTS ? one.points.slice(-1) : one.points).map(([x, y], i) => (
              <circle key={i} cx={toX(x)} cy={toY(y)} r={2.5} />
            ))}
          </g>
        ))}
      </svg>
    </figure>
  );
}
