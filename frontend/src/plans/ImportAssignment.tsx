import { useState } from 'react';
import { commands } from '../api/commands';
import type { PlanPreview } from '../api/types';
import { FileDialog } from '../imports/FileDialog';
import { forPlan } from '../imports/options';
import { counted, listed } from '../text/words';
import { TextField } from '../ui/Field';
import { useWorkbench } from './workbench';

const MOST_NAMED = 8;

export function ImportAssignment({ onClose }: { onClose: () => void }) {
  const { plan, latestNumber, atlas, noun, open } = useWorkbench();
  const [message, setMessage] = useState('');
  return (
    <FileDialog
      title="Import an assignment file"
      action="Import"
      label="Assignment file"
      help={`A table with each ${atlas.noun}’s id and its ${noun}, or a layer of outlines. It becomes a new version.`}
      concerns={forPlan}
      preview={(form) => commands.previewPlan(plan.dataset, plan.latest?.revision, form)}
      store={async (form, fileName) => {
        const fields = { ...form, parent: String(latestNumber), message: message || `Import ${fileName}` };
        const saved = await commands.importAssignment(plan.id, fields);
        open(saved.number, saved.notices);
      }}
      summary={(preview) => <Summary {...preview} />}
      onClose={onClose}
    >
      <TextField label="Message" placeholder="Optional" value={message} onChange={setMessage} />
    </FileDialog>
  );
}

function Summary({ territories, unassignedCount }: PlanPreview) {
  const { atlas, noun } = useWorkbench();
  const sizes = territories.map(({ name, memberCount }) => `${name} (${counted(memberCount, atlas.noun)})`);
  return (
    <p className="written">
      <strong>
        {counted(territories.length, noun)}, with {counted(unassignedCount, atlas.noun)} unassigned
      </strong>
      {sizes.length > 0 && `: ${listed(sizes, MOST_NAMED)}`}.
    </p>
  );
}
