import { useMutation, useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import { UnitPicker } from '../atlas/UnitPicker';
import { NoticeList } from '../datasets/NoticeList';
import { useWorkbench } from '../plans/workbench';
import { counted } from '../text/words';
import { IconButton } from '../ui/Button';
import { CheckField, FieldGroup, SelectField } from '../ui/Field';
import { FileButton } from '../ui/FileButton';
import { Failure } from '../ui/states';
import { usePaged } from '../ui/usePaged';
import { choiceLabel, chosenIn, NO_CHOICE } from './choices';
import { namesIn, type ParameterProps } from './parameters';

const toggled = (names: string[], name: string) =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];

export function VerticesField({ spec, value, onChange }: ParameterProps) {
  const { atlas, mapState } = useWorkbench();
  const ids = namesIn(value);
  const { shown, more } = usePaged(ids, 20);
  return (
    <FieldGroup label={spec.label} help={spec.help}>
      <UnitPicker
        atlas={atlas}
        mapState={mapState}
        label={`Add a ${atlas.noun}`}
        onPick={(unit) => onChange(toggled(ids, atlas.id(unit)))}
      />
      {ids.length > 0 && (
        <div className="row wrap">
          {shown.map((id, index) => (
            <span key={index} className="chip">
              {atlas.nameOfId(id)}
              <IconButton icon={X} label={`Remove ${atlas.nameOfId(id)}`} onClick={() => onChange(toggled(ids, id))} />
            </span>
          ))}
          {more}
        </div>
      )}
    </FieldGroup>
  );
}

/** Columns in order of importance. */
export function ColumnsField({ spec, value, onChange }: ParameterProps) {
  const { atlas } = useWorkbench();
  const names = namesIn(value);
  return (
    <div className="stack tight">
      <SelectField
        label={spec.label}
        help={spec.help}
        none="Add a column…"
        options={atlas.columns.filter((column) => !names.includes(column))}
        value=""
        onChange={(column) => onChange([...names, column])}
      />
      {names.length > 0 && (
        <div className="row wrap">
          {names.map((name, index) => (
            <span key={index} className="chip">
              {index + 1}. {name}
              <IconButton icon={X} label={`Remove ${name}`} onClick={() => onChange(toggled(names, name))} />
            </span>
          ))}
        </div>
      )}
    </div>
  );
}

export function TerritoriesField({ spec, value, onChange }: ParameterProps) {
  const { territories } = useWorkbench().editor.draft;
  const names = namesIn(value);
  if (territories.length === 0) return null;
  return (
    <FieldGroup label={spec.label} help={spec.help}>
      <div className="row wrap roomy">
        {territories.map(({ key, name }) => (
          <CheckField
            key={key}
            label={name}
            checked={names.includes(name)}
            onChange={() => onChange(toggled(names, name))}
          />
        ))}
      </div>
    </FieldGroup>
  );
}

/** Any of the parameter's choices, or none. */
export function ChoicesField({ spec, value, onChange }: ParameterProps) {
  const chosen = chosenIn(spec, value);
  const set = (names: string[]) => onChange(names.length > 0 ? names : NO_CHOICE);
  return (
    <FieldGroup label={spec.label} help={spec.help}>
      <div className="pair ticks">
        {spec.choices.map((choice) => (
          <CheckField
            key={choice}
            label={choiceLabel(spec, choice)}
            checked={chosen.includes(choice)}
            onChange={() => set(toggled(chosen, choice))}
          />
        ))}
      </div>
    </FieldGroup>
  );
}

export function CostsField({ spec, value, onChange }: ParameterProps) {
  const { plan } = useWorkbench();
  const tables = useQuery(queries.costTables(plan.dataset)).data ?? [];
  const upload = useMutation({
    mutationFn: (files: File[]) => commands.uploadCosts(plan.dataset, files),
    onSuccess: ({ id }) => onChange({ costTable: id }),
  });
  const chosen = value && typeof value === 'object' && 'costTable' in value ? String(value.costTable) : '';
  return (
    <div className="stack tight">
      <SelectField
        label={spec.label}
        help={spec.help}
        none={Array.isArray(value) && value.length > 0 ? 'The costs of the last run' : 'No table'}
        options={tables.map(({ id, name, rowCount }) => ({
          value: String(id),
          label: `${name} (${counted(rowCount, 'row')})`,
        }))}
        value={chosen}
        onChange={(id) => onChange(id === '' ? null : { costTable: Number(id) })}
      />
      <div>
        <FileButton busy={upload.isPending} onFiles={upload.mutate}>
          Upload a cost table
        </FileButton>
      </div>
      <Failure error={upload.error} />
      <NoticeList notices={upload.data?.notices ?? []} />
    </div>
  );
}
