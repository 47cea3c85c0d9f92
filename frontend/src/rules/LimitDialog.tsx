import { useState } from 'react';
import type { ScoreLimit } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { SelectField, TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';

interface Props {
  onAdd: (limit: ScoreLimit, message: string) => Promise<void>;
  onClose: () => void;
}

/** Makes a rule of any score whose subject is part of the version. */
export function LimitDialog({ onAdd, onClose }: Props) {
  const { assessment, catalogue } = useWorkbench();
  const [chosen, choose] = useState('');
  const [min, setMin] = useState('');
  const [max, setMax] = useState('');
  const offered = (assessment.data?.sections ?? [])
    .filter(({ topic }) => topic !== 'retention' && topic !== 'incumbents')
    .flatMap(({ title, scores }) =>
      scores.map((score) => ({ ...score, label: `${title}: ${score.label}`, id: `${score.key} ${score.of ?? ''}` })),
    );
  const score = offered.find(({ id }) => id === chosen);
  const entry = catalogue.scores.find(({ key }) => key === score?.key);
  const isPercent = entry?.unit === 'percent' || entry?.unit === 'signed-percent';
  const bound = (typed: string) => (typed === '' ? null : Number(isPercent ? `${Number(typed).toFixed(9)}e-2` : typed));
  const unit = isPercent ? ' (%)' : '';
  return (
    <FormDialog
      title="Limit a score"
      action="Save as a new version"
      disabled={!score || (min === '' && max === '')}
      onSubmit={() =>
        onAdd(
          { score: score?.key ?? '', of: score?.of, min: bound(min), max: bound(max) },
          `Set a limit on ${score?.label ?? ''}`,
        )
      }
      onClose={onClose}
    >
      <SelectField
        label="Score"
        help={
          score && `${entry?.sentence ?? ''} ${score.value === null ? '' : `It is now ${score.text}.`} ${score.remark}`
        }
        none="Choose…"
        options={offered.map(({ id, label }) => ({ value: id, label }))}
        value={chosen}
        onChange={choose}
      />
      <div className="pair">
        <TextField label={`At least${unit}`} type="number" step="any" value={min} onChange={setMin} />
        <TextField label={`At most${unit}`} type="number" step="any" value={max} onChange={setMax} />
      </div>
    </FormDialog>
  );
}
