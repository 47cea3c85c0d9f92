import { useMemo, useState } from 'react';
import { formatNumber } from '../text/numbers';
import { capitalized, plural } from '../text/words';
import { Button } from '../ui/Button';
import { Badge } from '../ui/Callout';
import { Table, type TableColumn } from '../ui/Table';
import type { ComputerRow, LinkRow } from './draft';
import type { Attribute } from './parts';
import type { Standing } from './patches';
import type { NetworkEditor } from './useNetworkEditor';

/** A computer's or a link's name, and whether it has unsaved changes. */
function PartName({ name, standing }: { name: string; standing: Standing }) {
  return (
    <>
      {name} {standing !== 'kept' && <Badge tone="info">{capitalized(standing)}</Badge>}
    </>
  );
}

const roleOf = ({ existing, forbidden }: ComputerRow) =>
  [existing === 'yes' && 'Existing', forbidden === 'yes' && 'Forbidden'].filter(Boolean).join(', ');

/** The computers or the links, narrowed down by a text. */
export function NetworkTables({ editor, canEdit }: { editor: NetworkEditor; canEdit: boolean }) {
  const [showsLinks, setShowsLinks] = useState(false);
  const [filter, setFilter] = useState('');
  const wanted = filter.trim().toLowerCase();
  const fits = (standing: Standing, ...texts: string[]) =>
    standing !== 'removed' && (wanted === '' || texts.some((text) => text.toLowerCase().includes(wanted)));
  return (
    <div className="stack tight">
      <div className="row">
        <Button aria-pressed={!showsLinks} onClick={() => setShowsLinks(false)}>
          {capitalized(plural(editor.atlas.noun))}
        </Button>
        <Button aria-pressed={showsLinks} onClick={() => setShowsLinks(true)}>
          Links
        </Button>
        <input
          type="search"
          aria-label="Filter the table"
          placeholder="Filter"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      </div>
      {showsLinks ? (
        <LinkTable
          label="Links"
          editor={editor}
          canEdit={canEdit}
          rows={editor.links.filter((row) => fits(row.standing, editor.endsOf(row), row.id, row.capacity, row.risk))}
          nameOf={editor.endsOf}
        />
      ) : (
        <ComputerTable
          editor={editor}
          rows={editor.computers.filter((row) => fits(row.standing, row.name, row.id, row.domain, roleOf(row)))}
        />
      )}
    </div>
  );
}

function ComputerTable({ editor, rows }: { editor: NetworkEditor; rows: ComputerRow[] }) {
  const { atlas, computers, chosen, setSelected } = editor;
  const areAllChosen = rows.length > 0 && rows.every(({ id }) => chosen.has(id));
  const hasRoles = useMemo(() => computers.some(roleOf), [computers]);
  const column = (title: string, name: Attribute, numeric = true): TableColumn<ComputerRow> | false =>
    computers.some((row) => row[name] !== '') && { title, numeric, cell: (row) => row[name] };
  if (rows.length === 0) return <p className="muted">No {atlas.noun} fits the filter.</p>;
  return (
    <>
      <label className="check">
        <input
          type="checkbox"
          checked={areAllChosen}
          onChange={() =>
            setSelected(
              rows.map(({ id }) => id),
              !areAllChosen,
            )
          }
        />
        Select all {formatNumber(rows.length)}
      </label>
      <Table
        label={capitalized(plural(atlas.noun))}
        rows={rows}
        columns={[
          {
            title: capitalized(atlas.noun),
            cell: (row) => (
              <label className="check whole-words">
                <input
                  type="checkbox"
                  checked={chosen.has(row.id)}
                  onChange={(event) => setSelected([row.id], event.target.checked)}
                />
                <span>
                  <PartName {...row} />
                </span>
              </label>
            ),
          },
          column('Demand', 'demand'),
          column('Cost', 'cost'),
          hasRoles && { title: 'Replica', cell: roleOf },
          column('Site', 'domain', false),
          column('Disk', 'storage'),
          column('Sends', 'supply'),
        ]}
        isSelected={({ id }) => chosen.has(id)}
      />
    </>
  );
}

interface LinkTableProps {
  label: string;
  editor: NetworkEditor;
  canEdit: boolean;
  rows: LinkRow[];
  nameOf: (link: LinkRow) => string;
}

export function LinkTable({ label, editor, canEdit, rows, nameOf }: LinkTableProps) {
  const unit = editor.query.data?.lengthUnit ?? '';
  const has = (name: 'capacity' | 'length' | 'risk') => rows.some((row) => row[name] !== '');
  if (rows.length === 0) return <p className="muted">No links.</p>;
  return (
    <Table
      label={label}
      rows={rows}
      columns={[
        { title: 'Link', cell: (row) => <PartName name={nameOf(row)} standing={row.standing} /> },
        has('capacity') && { title: 'Capacity', numeric: true, cell: ({ capacity }) => capacity },
        has('length') && {
          title: unit === '' ? 'Length' : `Length (${unit})`,
          numeric: true,
          cell: ({ length }) => formatNumber(length === '' ? null : Number(length)),
        },
        has('risk') && { title: 'Risks', cell: ({ risk }) => risk },
      ]}
      onSelect={canEdit ? (link) => editor.setDialog({ kind: 'link', link }) : undefined}
    />
  );
}
