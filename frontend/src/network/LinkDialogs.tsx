import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { SelectField, TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { addLink, removeLink, setLink, type LinkRow } from './draft';
import { BLANK_LINK, type LinkFields } from './parts';
import { differing } from './patches';
import { AMOUNT, BANDWIDTH } from './patterns';
import type { NetworkEditor } from './useNetworkEditor';

const joins = (link: LinkFields, { from, to }: LinkFields) =>
  (link.from === from && link.to === to) || (link.from === to && link.to === from);

const linksBeside = ({ links }: NetworkEditor, ends: LinkFields) =>
  links.filter((link) => link.standing !== 'removed' && joins(link, ends));

export function NewLinkDialog({ editor, from, to }: { editor: NetworkEditor; from: string; to: string }) {
  const [fields, setFields] = useState({ ...BLANK_LINK, from, to });
  const add = () => {
    editor.change((draft) => addLink(editor.stored, draft, fields));
    return Promise.resolve();
  };
  return (
    <FormDialog
      title={`Link ${editor.endsOf(fields)}`}
      action="Add"
      onSubmit={add}
      onClose={() => editor.setDialog(null)}
    >
      {linksBeside(editor, fields).length > 0 && (
        <Callout>They are linked already. This link adds its capacity, and fails apart from the rest.</Callout>
      )}
      <LinkValues editor={editor} fields={fields} onChange={setFields} />
    </FormDialog>
  );
}

export function LinkDialog({ editor, link }: { editor: NetworkEditor; link: LinkRow }) {
  const [fields, setFields] = useState<LinkFields>(link);
  const parallel = linksBeside(editor, link);
  const close = () => editor.setDialog(null);
  const apply = () => {
    editor.change((draft) => setLink(editor.stored, draft, link.id, differing<LinkFields>(link, fields)));
    return Promise.resolve();
  };
  const choose = (id: string) => {
    const other = parallel.find((each) => each.id === id) ?? link;
    setFields(other);
    editor.setDialog({ kind: 'link', link: other });
  };
  return (
    <FormDialog title={`Change ${editor.endsOf(link)}`} action="Apply" onSubmit={apply} onClose={close}>
      {parallel.length > 1 && (
        <SelectField
          label={`Which of the ${parallel.length} parallel links?`}
          options={parallel.map(({ id, index, capacity }) => ({
            value: id,
            label: [index === null ? 'New' : id, capacity].filter(Boolean).join(' · '),
          }))}
          value={link.id}
          onChange={choose}
        />
      )}
      <LinkValues editor={editor} before={link} fields={fields} onChange={setFields} />
      <div className="outdent">
        <Button
          look="quiet"
          icon={Trash2}
          onClick={(event) => {
            editor.change((draft) => removeLink(draft, link.id));
            event.currentTarget.closest('dialog')?.close();
          }}
        >
          Remove this link
        </Button>
      </div>
    </FormDialog>
  );
}

interface ValuesProps {
  editor: NetworkEditor;
  before?: LinkRow;
  fields: LinkFields;
  onChange: (fields: LinkFields) => void;
}

function LinkValues({ editor: { atlas, query, stored, computerById }, before, fields, onChange }: ValuesProps) {
  const unit = query.data?.lengthUnit ?? '';
  const isNew = before?.index == null;
  const isPlaced = [fields.from, fields.to].every((id) => computerById.get(id)?.position);
  const isMeasured = isNew && isPlaced && unit !== '' && !atlas.revision.map.schematic;
  const allHaveLengths = stored.links.length > 0 && stored.links.every(({ length }) => length !== '');
  const text = (name: keyof LinkFields) => ({
    value: fields[name],
    onChange: (typed: string) => onChange({ ...fields, [name]: typed }),
  });
  return (
    <>
      <div className="pair">
        <TextField
          {...text('capacity')}
          {...BANDWIDTH}
          label="Capacity"
          placeholder="Such as 10G"
          required={isNew ? atlas.graph.capacities !== null : before.capacity !== ''}
          onFocus={(event) => event.target.select()}
        />
        <TextField
          {...text('length')}
          {...AMOUNT}
          label={unit === '' ? 'Length' : `Length (${unit})`}
          placeholder={isMeasured ? 'As the crow flies' : undefined}
          required={isNew ? allHaveLengths && !isMeasured : before.length !== ''}
        />
      </div>
      <TextField
        {...text('risk')}
        label="Shared risks"
        help="Links that name the same duct, bridge or provider fail together. Write several as duct7;bridge."
      />
    </>
  );
}
