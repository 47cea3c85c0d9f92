import { Lock, LockOpen, MapPinOff, Pencil, Trash2, ZoomIn } from 'lucide-react';
import { useState } from 'react';
import { useWorkbench } from '../plans/workbench';
import { capitalized } from '../text/words';
import { IconButton } from '../ui/Button';
import { FieldGroup, TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Swatch } from '../ui/Swatch';
import { changeTerritory, membersOf, removeTerritory, type DraftTerritory } from './draft';

/** The name of the selected territory, and all that can be done to it. */
export function TerritoryEditor({ territory }: { territory: DraftTerritory }) {
  const { editor, noun, version, mapState, isEditable, isOverlapping } = useWorkbench();
  const [restyling, setRestyling] = useState(false);
  const { key, name, color, locked, center } = territory;
  const change = (changed: Partial<DraftTerritory>) => editor.change((draft) => changeTerritory(draft, key, changed));
  const members = () =>
    isOverlapping
      ? (version?.territories.find((saved) => saved.key === key)?.members ?? [])
      : membersOf(editor.draft, key);
  return (
    <div className="row tools">
      <Swatch color={color} />
      <h2 className="grow truncate">
        {capitalized(noun)} {name}
      </h2>
      <IconButton icon={ZoomIn} label="Zoom to it" onClick={() => mapState.show(members())} />
      {isEditable && <IconButton icon={Pencil} label="Rename or recolor" onClick={() => setRestyling(true)} />}
      {isEditable && !isOverlapping && (
        <>
          {center !== null && (
            <IconButton icon={MapPinOff} label="Remove its center" onClick={() => change({ center: null })} />
          )}
          <IconButton
            icon={locked ? Lock : LockOpen}
            label="Lock"
            aria-pressed={locked}
            onClick={() => change({ locked: !locked })}
          />
          <IconButton
            icon={Trash2}
            label={`Remove this ${noun}`}
            disabled={locked}
            onClick={() => editor.change((draft) => removeTerritory(draft, key))}
          />
        </>
      )}
      {restyling && <RestyleDialog territory={territory} onChange={change} onClose={() => setRestyling(false)} />}
    </div>
  );
}

interface RestyleProps {
  territory: DraftTerritory;
  onChange: (changed: Partial<DraftTerritory>) => void;
  onClose: () => void;
}

function RestyleDialog({ territory, onChange, onClose }: RestyleProps) {
  const { editor, noun, catalogue } = useWorkbench();
  const [name, setName] = useState(territory.name);
  const [color, setColor] = useState(territory.color);
  const apply = () => {
    if (editor.draft.territories.some((other) => other.key !== territory.key && other.name === name.trim())) {
      return Promise.reject(new Error(`Another ${noun} has that name.`));
    }
    onChange({ name: name.trim(), color });
    return Promise.resolve();
  };
  return (
    <FormDialog title={`${capitalized(noun)} ${territory.name}`} action="Apply" onSubmit={apply} onClose={onClose}>
      <TextField label="Name" required pattern=".*\S.*" maxLength={100} value={name} onChange={setName} />
      <FieldGroup label="Color">
        <div className="palette row wrap">
          {catalogue.palette.map((each, index) => (
            <button
              key={each}
              type="button"
              aria-label={`Color ${index + 1}`}
              aria-pressed={each === color}
              style={{ background: each }}
              onClick={() => setColor(each)}
            />
          ))}
          <input type="color" aria-label="Any color" value={color} onChange={(event) => setColor(event.target.value)} />
        </div>
      </FieldGroup>
    </FormDialog>
  );
}
