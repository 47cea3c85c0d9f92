import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { Link, Version } from '../api/types';
import { linkPart } from '../network/parts';
import { BANDWIDTH } from '../network/patterns';
import { useWorkbench } from '../plans/workbench';
import { lastParameters } from '../runs/presets';
import { useStartRun } from '../runs/useStartRun';
import { Callout } from '../ui/Callout';
import { TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';

interface Props {
  version: Version;
  problem: string;
  link: Link;
  /** The capacity to begin with, if not the present one. */
  proposed?: string;
  onClose: () => void;
}

/** Gives a link another capacity in a new revision, and solves the version's request again on that. */
export function TryLinkDialog({ version, problem, link, proposed, onClose }: Props) {
  const { plan, atlas } = useWorkbench();
  const present = linkPart(atlas, link).capacity;
  const [capacity, setCapacity] = useState(proposed ?? present);
  const latest = useQuery(queries.dataset(plan.dataset)).data?.revisions.at(-1) ?? atlas.revision;
  const run = useQuery({ ...queries.run(version.solve?.run ?? 0), enabled: version.solve !== null }).data;
  const start = useStartRun();
  const ends = `${atlas.name(link.from)} – ${atlas.name(link.to)}`;
  const solve = async () => {
    const message = `${ends} at ${capacity.trim()}`;
    const edit = { parent: latest.number, message, changeLinks: [{ id: link.id, capacity }] };
    const { number } = await commands.editNetwork(plan.dataset, edit);
    const parameters = lastParameters(version, problem);
    await start.mutateAsync({ problem, parameters, revision: number, message, timeLimit: run?.timeLimit });
  };
  return (
    <FormDialog title={`What if ${ends} changes?`} action="Save and solve again" onSubmit={solve} onClose={onClose}>
      <TextField
        {...BANDWIDTH}
        label="Capacity"
        help={`It has ${present} in this version. The change becomes revision ${latest.number + 1} of the network, and the answer a new version to compare with this one.`}
        required
        value={capacity}
        onChange={setCapacity}
        onFocus={(event) => event.target.select()}
      />
      {latest.number > version.revision && (
        <Callout tone="warn" title="The network has changed since this version">
          <p>
            The answer will also reflect all up to revision {latest.number}: {latest.message}
          </p>
        </Callout>
      )}
    </FormDialog>
  );
}
