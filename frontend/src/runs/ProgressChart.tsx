import type { Progress } from '../api/types';
import { StepChart, type Series } from '../ui/StepChart';

export function ProgressChart({ progress }: { progress: Progress[] }) {
  const series = (label: string, field: 'best' | 'bound'): Series => ({
    label,
    points: progress.flatMap(({ seconds, [field]: value }) => (value === null ? [] : [[seconds, value] as const])),
  });
  return <StepChart xLabel="Seconds" series={[series('Best plan', 'best'), series('Proven bound', 'bound')]} />;
}
