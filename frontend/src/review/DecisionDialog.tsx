import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { VersionRef } from '../api/types';
import { isNotKept, VerdictList } from '../rules/VerdictList';
import { capitalized, counted } from '../text/words';
import { CheckField, TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/states';

export type Step = 'propose' | 'approve' | 'reject';

/** Shows how the saved version stands. One that breaks a rule goes ahead only once that is acknowledged. */
export function DecisionDialog({ at, step, onClose }: { at: VersionRef; step: Step; onClose: () => void }) {
  const assessment = useQuery(queries.assessment(at));
  const [note, setNote] = useState('');
  const [acknowledged, setAcknowledged] = useState(false);
  const broken = assessment.data?.verdicts.filter(isNotKept).length ?? 0;
  const isGuarded = step !== 'reject';
  const take = () =>
    step === 'propose'
      ? commands.propose(at, { note, acknowledged })
      : commands.decide(at, { state: step === 'approve' ? 'approved' : 'rejected', note, acknowledged });
  return (
    <FormDialog
      title={`${capitalized(step)} version ${at.version}`}
      action={capitalized(step)}
      disabled={isGuarded && (!assessment.data || (broken > 0 && !acknowledged))}
      onSubmit={take}
      onClose={onClose}
    >
      <TextField label="Note" help="Your name and the time go on record with it." value={note} onChange={setNote} />
      <Loaded query={assessment} what="the verdicts">
        {({ verdicts }) => <VerdictList label="Rules" verdicts={verdicts} />}
      </Loaded>
      {isGuarded && broken > 0 && (
        <CheckField
          label={`I know that this version does not keep ${counted(broken, 'rule')}`}
          help="This goes on record too."
          checked={acknowledged}
          onChange={setAcknowledged}
        />
      )}
    </FormDialog>
  );
}
