import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { PlanTransferRequest, VersionSaved } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { SelectField } from '../ui/Field';
import { BY_SHAPES, MatchingFields, TransferForm } from './TransferForm';

/** Brings a version of a plan on another map, as a new version of this plan. */
export function PlanTransferDialog({ onClose }: { onClose: () => void }) {
  const { plan, atlas, latestNumber, open } = useWorkbench();
  const maps =
    useQuery(queries.datasets(false)).data?.filter(({ id, kind }) => id !== plan.dataset && kind === 'map') ?? [];
  const plans =
    useQuery(queries.allPlans()).data?.filter(
      ({ latest, dataset }) => latest && maps.some(({ id }) => id === dataset),
    ) ?? [];
  const [chosen, choose] = useState('');
  const [number, setNumber] = useState('');
  const [matching, setMatching] = useState(BY_SHAPES);
  const source = plans.find(({ id }) => String(id) === chosen);
  const versions = useQuery({ ...queries.timeline(source?.id ?? 0), enabled: source !== undefined }).data ?? [];
  const columns =
    useQuery({ ...queries.dataset(source?.dataset ?? 0), enabled: source !== undefined }).data?.revisions.at(-1)
      ?.columns ?? [];
  const version = versions.find((each) => String(each.number) === number) ?? versions[0];
  return (
    <TransferForm<PlanTransferRequest, VersionSaved>
      title="Bring a plan from another map"
      action="Save as a new version"
      request={
        version ? { parent: latestNumber, source: { plan: version.plan, version: version.number }, ...matching } : null
      }
      send={(asked, preview) => commands.transferPlan(plan.id, asked, preview)}
      onStored={(saved) => open(saved.number, saved.notices)}
      summary={({ notices }) => notices.length === 0 && <p>Every unit lies in one district.</p>}
      onClose={onClose}
    >
      <div className="pair">
        <SelectField
          label="Plan"
          none="Choose…"
          options={plans.map(({ id, name, dataset }) => ({
            value: String(id),
            label: `${name} (${maps.find((map) => map.id === dataset)?.name ?? ''})`,
          }))}
          value={chosen}
          onChange={choose}
        />
        <SelectField
          label="Version"
          options={versions.map((each) => ({ value: String(each.number), label: `${each.number}. ${each.message}` }))}
          value={String(version?.number ?? '')}
          onChange={setNumber}
        />
      </div>
      <MatchingFields
        columns={[...atlas.columns, ...columns.map(({ name }) => name)]}
        value={matching}
        onChange={setMatching}
      />
    </TransferForm>
  );
}
