import { useQuery } from '@tanstack/react-query';
import { Paperclip, Save, X } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { Center, CenterSet, ParameterValue } from '../api/types';
import { UnitPicker } from '../atlas/UnitPicker';
import { useWorkbench } from '../plans/workbench';
import { counted } from '../text/words';
import { Button, IconButton } from '../ui/Button';
import { FieldGroup } from '../ui/Field';
import { Table } from '../ui/Table';
import { TextDialog } from '../ui/TextDialog';
import { CentersDialog } from './CentersDialog';
import type { ParameterProps } from './parameters';

function centersIn(value: ParameterValue | undefined, sets: CenterSet[] = []): Center[] {
  if (Array.isArray(value)) {
    return value.flatMap((entry) => (typeof entry === 'string' ? { vertex: entry } : 'vertex' in entry ? entry : []));
  }
  if (!value || typeof value !== 'object' || !('centerSet' in value)) return [];
  return sets.find(({ id }) => id === value.centerSet)?.centers ?? [];
}

/** Centers from a stored set, a file, a search or clicks on the map, each with limits of its own. */
export function CentersField({ spec, value, onChange }: ParameterProps) {
  const { plan, atlas, mapState } = useWorkbench();
  const sets = useQuery(queries.centerSets(plan.dataset)).data;
  const [storing, setStoring] = useState(false);
  const [reading, setReading] = useState(false);
  const centers = useMemo(() => centersIn(value, sets), [value, sets]);

  const { setPins } = mapState;
  useEffect(() => {
    setPins(centers.flatMap(({ vertex }) => atlas.find(vertex) ?? []));
    return () => setPins([]);
  }, [atlas, centers, setPins]);

  const toggle = (id: string) => {
    const others = centers.filter(({ vertex }) => vertex !== id);
    onChange(others.length < centers.length ? others : [...centers, { vertex: id }]);
  };
  const nameOf = ({ name, vertex }: Center) => name ?? atlas.nameOfId(vertex);
  const limit = (field: 'min' | 'max' | 'weight', title: string) => ({
    title,
    cell: (center: Center) => (
      <input
        type="number"
        step="any"
        className="cell-input"
        aria-label={`${title} for ${nameOf(center)}`}
        value={center[field] ?? ''}
        onChange={({ target }) => {
          const changed = { ...center, [field]: target.value === '' ? null : target.valueAsNumber };
          onChange(centers.map((each) => (each === center ? changed : each)));
        }}
      />
    ),
  });

  return (
    <FieldGroup label={spec.label} help={spec.help}>
      <UnitPicker atlas={atlas} mapState={mapState} label="Add a center" onPick={(unit) => toggle(atlas.id(unit))} />
      {centers.length > 0 && (
        <Table
          label={spec.label}
          rows={centers}
          pageSize={12}
          columns={[
            { title: 'Center', cell: nameOf },
            limit('min', 'Least'),
            limit('max', 'Most'),
            limit('weight', 'Weight'),
            {
              title: 'Remove',
              numeric: true,
              cell: (center) => (
                <IconButton icon={X} label={`Remove ${nameOf(center)}`} onClick={() => toggle(center.vertex)} />
              ),
            },
          ]}
        />
      )}
      <div className="row">
        <Button icon={Paperclip} onClick={() => setReading(true)}>
          From a file
        </Button>
        {sets && sets.length > 0 && (
          <select
            aria-label="Stored centers"
            value=""
            onChange={(event) => onChange({ centerSet: Number(event.target.value) })}
          >
            <option value="">Stored centers…</option>
            {sets.map(({ id, name, centers: stored }) => (
              <option key={id} value={id}>
                {name} ({counted(stored.length, 'center')})
              </option>
            ))}
          </select>
        )}
        {centers.length > 0 && (
          <Button icon={Save} onClick={() => setStoring(true)}>
            Store
          </Button>
        )}
      </div>
      {reading && <CentersDialog onRead={onChange} onClose={() => setReading(false)} />}
      {storing && (
        <TextDialog
          title="Store these centers"
          label="Name"
          help="Every plan on this dataset can then use them."
          action="Store"
          onSubmit={(name) => commands.storeCenters(plan.dataset, name, centers)}
          onClose={() => setStoring(false)}
        />
      )}
    </FieldGroup>
  );
}
