import { ArrowRightLeft, Brush, FileUp, Sparkles, type LucideIcon } from 'lucide-react';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { addTerritory } from '../edit/draft';
import { paths } from '../shell/paths';
import { plural } from '../text/words';
import { PlanTransferDialog } from '../transfer/PlanTransferDialog';
import { TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Section } from '../ui/Section';
import { ImportAssignment } from './ImportAssignment';
import { useWorkbench } from './workbench';

/** The ways to a first version. */
export function EmptyPlan() {
  const { at, atlas, isEditable } = useWorkbench();
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<'draw' | 'import' | 'transfer' | null>(null);
  const close = () => setDialog(null);
  if (!isEditable) return <p className="muted">There is nothing in this plan at this point.</p>;
  return (
    <Section title="How do you want to begin?">
      <Way icon={Sparkles} title="Compute a plan" onClick={() => navigate(paths.version(at, 'solve'))}>
        Say what you need. You get a plan, and how good it provably is.
      </Way>
      <Way icon={Brush} title="Draw by hand" onClick={() => setDialog('draw')}>
        Paint on the map. The solver can finish what you start.
      </Way>
      <Way icon={FileUp} title="Import an assignment file" onClick={() => setDialog('import')}>
        Begin from a plan that exists, such as the enacted one.
      </Way>
      {atlas.dataset.kind === 'map' && (
        <Way icon={ArrowRightLeft} title="Bring a plan from another map" onClick={() => setDialog('transfer')}>
          Such as from precincts to blocks.
        </Way>
      )}
      {dialog === 'transfer' && <PlanTransferDialog onClose={close} />}
      {dialog === 'draw' && <DrawDialog onClose={close} />}
      {dialog === 'import' && <ImportAssignment onClose={close} />}
    </Section>
  );
}

function Way(props: { icon: LucideIcon; title: string; onClick: () => void; children: string }) {
  return (
    <button type="button" className="choice" onClick={props.onClick}>
      <props.icon />
      <span>
        <strong>{props.title}</strong>
        <br />
        <span className="muted">{props.children}</span>
      </span>
    </button>
  );
}

function DrawDialog({ onClose }: { onClose: () => void }) {
  const { editor, catalogue, noun, select, setTool } = useWorkbench();
  const [count, setCount] = useState('4');
  const begin = () => {
    let draft = editor.draft;
    while (draft.territories.length < Number(count)) draft = addTerritory(draft, catalogue.palette);
    editor.change(() => draft);
    select(draft.territories[0]?.key ?? null);
    setTool('brush');
    return Promise.resolve();
  };
  return (
    <FormDialog title="Draw by hand" action="Start drawing" onSubmit={begin} onClose={onClose}>
      <TextField
        label={`How many ${plural(noun)}?`}
        type="number"
        min={1}
        max={500}
        required
        value={count}
        onChange={setCount}
      />
    </FormDialog>
  );
}
