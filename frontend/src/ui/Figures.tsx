import type { ReactNode } from 'react';

/** A label and its value. One without a value is left out. */
export type Figure = readonly [label: string, value: ReactNode];

/** Labelled values: large and side by side as `stats`, or one per line as `facts`. */
export function Figures({ look, figures }: { look: 'stats' | 'facts'; figures: Figure[] }) {
  return (
    <dl className={look}>
      {figures
        .filter(([, value]) => value != null && value !== '' && value !== false)
        .map(([label, value], index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
