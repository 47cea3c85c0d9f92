import { useQuery } from '@tanstack/react-query';
import { useLocation } from 'wouter';
import { queries, refOf } from '../api/queries';
import type { VersionRef } from '../api/types';
import { SelectField } from '../ui/Field';

interface Props {
  side: string;
  dataset: number;
  chosen: VersionRef;
  pathTo: (ref: VersionRef) => string;
}

/** Chooses any version of any plan on a dataset. */
export function VersionPicker({ side, dataset, chosen, pathTo }: Props) {
  const [, navigate] = useLocation();
  const plan = useQuery(queries.plan(chosen.plan)).data;
  const current = useQuery(queries.plans(dataset)).data ?? [];
  const versions = useQuery(queries.timeline(chosen.plan)).data ?? [];
  const plans = [...current, ...(plan?.archived ? [plan] : [])].filter(({ latest }) => latest !== null);
  const choosePlan = (id: string) => {
    const latest = plans.find((each) => each.id === Number(id))?.latest;
    if (latest) navigate(pathTo(refOf(latest)));
  };
  return (
    <div className="pair">
      <SelectField
        label={`${side}: plan`}
        options={plans.map(({ id, name }) => ({ value: String(id), label: name }))}
        value={String(chosen.plan)}
        onChange={choosePlan}
      />
      <SelectField
        label={`${side}: version`}
        options={versions.map(({ number, message }) => ({ value: String(number), label: `${number}. ${message}` }))}
        value={String(chosen.version)}
        onChange={(number) => navigate(pathTo({ plan: chosen.plan, version: Number(number) }))}
      />
    </div>
  );
}
