import { useState } from 'react';
import type { LonLat } from '../api/types';
import { counted } from '../text/words';
import { Callout } from '../ui/Callout';
import { TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { AttributeFields, type Values } from './AttributeFields';
import { setComputers } from './draft';
import { ATTRIBUTES, NO_VALUES } from './parts';
import { differing } from './patches';
import type { NetworkEditor } from './useNetworkEditor';

type Coordinates = readonly [lon: string, lat: string];

const written = (position: LonLat | null): Coordinates =>
  position ? [String(Number(position[0].toFixed(4))), String(Number(position[1].toFixed(4)))] : ['', ''];

const trimmed = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, text]) => [name, text.trim()]));

/** A position is only taken from the fields once they are changed, since they show it rounded. */
function usePosition({ atlas }: NetworkEditor, given: LonLat | null) {
  const [typed, setTyped] = useState<Coordinates | null>(null);
  const [lon, lat] = typed ?? written(given);
  const { schematic, bounds } = atlas.revision.map;
  const mostLon = bounds[0] < -180 || bounds[2] > 180 ? 360 : 180;
  const axis = { type: 'number', step: 'any', required: given !== null || lon !== '' || lat !== '' };
  const fields = !schematic && (
    <div className="pair">
      <TextField
        {...axis}
        label="Longitude"
        min={-mostLon}
        max={mostLon}
        value={lon}
        onChange={(text) => setTyped([text, lat])}
      />
      <TextField {...axis} label="Latitude" min={-85} max={85} value={lat} onChange={(text) => setTyped([lon, text])} />
    </div>
  );
  const position: LonLat | null = typed && lon !== '' ? [Number(lon), Number(lat)] : given;
  return { fields, position };
}

export function NewComputerDialog({ editor, at }: { editor: NetworkEditor; at: LonLat | null }) {
  const [name, setName] = useState('');
  const [typedId, setId] = useState('');
  const [values, setValues] = useState<Values>(NO_VALUES);
  const { fields, position } = usePosition(editor, at);
  const id = typedId.trim() || name.trim();
  const isTaken = editor.computerById.has(id);
  const add = () => {
    const given = differing(NO_VALUES, trimmed(values));
    editor.change((draft) => setComputers(editor.stored, draft, [id], { ...given, name: name.trim(), position }));
    editor.select([id]);
    return Promise.resolve();
  };
  return (
    <FormDialog
      title={`Add a ${editor.atlas.noun}`}
      action="Add"
      disabled={isTaken}
      onSubmit={add}
      onClose={() => editor.setDialog(null)}
    >
      <div className="pair">
        <TextField label="Name" required pattern=".*\S.*" value={name} onChange={setName} />
        <TextField label="Id" placeholder="The same as the name" value={typedId} onChange={setId} />
      </div>
      {isTaken && (
        <Callout tone="bad">
          <p className="written">
            {editor.nameOf(id)} has the id “{id}” already. Choose another id.
          </p>
        </Callout>
      )}
      {fields}
      <AttributeFields editor={editor} values={values} onChange={setValues} />
    </FormDialog>
  );
}

/** Changes the selected computers. A value in which they differ stays as it is, unless it is set. */
export function ComputersDialog({ editor }: { editor: NetworkEditor }) {
  const { selected, atlas } = editor;
  const [first] = selected;
  const only = selected.length === 1 ? first : undefined;
  const [shared] = useState<Values>(() =>
    Object.fromEntries(
      ATTRIBUTES.filter((each) => selected.every((row) => row[each] === first?.[each])).map((each) => [
        each,
        first?.[each],
      ]),
    ),
  );
  const [values, setValues] = useState(shared);
  const [name, setName] = useState(only?.name ?? '');
  const { fields, position } = usePosition(editor, only?.position ?? null);
  const apply = () => {
    const change = { ...differing(shared, trimmed(values)), ...(only && { name: name.trim(), position }) };
    const ids = selected.map(({ id }) => id);
    editor.change((draft) => setComputers(editor.stored, draft, ids, change));
    return Promise.resolve();
  };
  return (
    <FormDialog
      title={`Change ${only?.name ?? counted(selected.length, atlas.noun)}`}
      action="Apply"
      onSubmit={apply}
      onClose={() => editor.setDialog(null)}
    >
      {only && <TextField label="Name" required pattern=".*\S.*" value={name} onChange={setName} />}
      {only && fields}
      <AttributeFields editor={editor} values={values} onChange={setValues} />
    </FormDialog>
  );
}
