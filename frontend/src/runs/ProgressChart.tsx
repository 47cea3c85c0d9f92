import type { Progress } from '../api/types';
import { StepChart, type Series } from '../ui/StepChart';

export function ProgressChart({ progress }: { progress: Progress[] }) {
  const series = (label: string, field: 'best' | 'bound'): Series => {
    const points = progress.flatMap(({ seconds, [field]: value }) =>
      value === null ? [] : [[seconds, value] as const],
    );
    const last = Math.abs(points.at(-1)?.[1] ?? 0);
    // The first rough values would flatten all that follows.
    return {
      label,
      points: points.filter(([, value]) => last === 0 || (Math.abs(value) >= last / 2 && Math.abs(value) <= last * 2)),
    };
  };
  return <StepChart xLabel="Seconds" series={[series('Best plan', 'best'), series('Proven bound', 'bound')]} />;
}
