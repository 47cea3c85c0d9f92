import { useState } from 'react';
import { useLocation } from 'wouter';
import { commands } from '../api/commands';
import { problemOf } from '../api/http';
import { loadScene, type Scene } from '../atlas/loading';
import { useWorkbench } from '../plans/workbench';
import { paths } from '../shell/paths';
import { counted } from '../text/words';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { useShortcuts } from '../ui/useShortcuts';
import { carried } from './carry';
import { editBetween, rebase } from './changes';
import { draftOf } from './draft';

/** Says that there are unsaved changes, and saves or discards them. */
export function SaveBar() {
  const { editor, atlas } = useWorkbench();
  const [saving, setSaving] = useState(false);
  const { moved } = editor.changes;
  useShortcuts({ 'mod+s': () => setSaving(true) });
  return (
    <>
      <p className="grow" role="status">
        <strong>Unsaved</strong>
        {moved.length > 0 && <span className="muted"> · {counted(moved.length, atlas.noun)} moved</span>}
      </p>
      <Button onClick={() => void editor.discard()}>Discard</Button>
      <Button look="primary" onClick={() => setSaving(true)}>
        Save…
      </Button>
      {saving && <SaveDialog onClose={() => setSaving(false)} />}
    </>
  );
}

function SaveDialog({ onClose }: { onClose: () => void }) {
  const { at, atlas, editor } = useWorkbench();
  const [, navigate] = useLocation();
  const [message, setMessage] = useState('');
  /** The version that someone else saved first. */
  const [newer, setNewer] = useState<Scene | null>(null);

  const editOn = ({ version, atlas: later }: Scene) => {
    const theirs = draftOf(version, later);
    const merged = rebase(carried(editor.base, atlas, later), carried(editor.draft, atlas, later), theirs);
    return editBetween(theirs, merged, (unit) => later.id(unit));
  };
  const save = async () => {
    const target = newer
      ? { parent: newer.version.number, ...editOn(newer) }
      : { parent: at.version, ...editor.toEdit() };
    try {
      const { number } = await commands.save(at.plan, { message, ...target });
      await editor.discard();
      navigate(paths.version({ plan: at.plan, version: number }));
    } catch (error) {
      const latest = problemOf(error)?.latest;
      if (latest != null) setNewer(await loadScene({ plan: at.plan, version: latest }));
      throw error;
    }
  };

  return (
    <FormDialog
      title="Save a new version"
      action={newer ? `Apply my changes to version ${newer.version.number}` : 'Save version'}
      onSubmit={save}
      onClose={onClose}
      isExplained={(error) => newer !== null && problemOf(error)?.latest != null}
    >
      <TextField label="What did you change, and why?" required value={message} onChange={setMessage} />
      {newer && <Conflict newer={newer} />}
    </FormDialog>
  );
}

function Conflict({ newer: { version, atlas: later } }: { newer: Scene }) {
  const { atlas, editor } = useWorkbench();
  const theirs = carried(draftOf(version, later), later, atlas).owners;
  const { base, draft } = editor;
  const contested = editor.changes.moved.filter(
    (unit) => theirs[unit] !== base.owners[unit] && theirs[unit] !== draft.owners[unit],
  );
  return (
    <div role="alert">
      <Callout tone="warn" title={`${version.author} saved version ${version.number} while you were editing`}>
        <p>“{version.message}”</p>
        <p>
          {contested.length === 0
            ? 'Your changes can be applied on top of it, and none of its moves is lost.'
            : `You both moved ${counted(contested.length, atlas.noun)}, such as ${atlas.name(contested[0] ?? 0)}. If you go on, your choice stands.`}
        </p>
      </Callout>
    </div>
  );
}
