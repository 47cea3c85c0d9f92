import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { ColumnTotal, Revision, TransferRequest } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { formatNumber } from '../text/numbers';
import { CheckField, FieldGroup, SelectField, TextField } from '../ui/Field';
import { Table } from '../ui/Table';
import { BY_SHAPES, MatchingFields, TransferForm } from './TransferForm';

/** Brings columns from another map, as a new revision of this one. */
export function ColumnTransferDialog({ atlas, onClose }: { atlas: Atlas; onClose: () => void }) {
  const others =
    useQuery(queries.datasets(false)).data?.filter(({ id, kind }) => id !== atlas.dataset.id && kind === 'map') ?? [];
  const [source, setSource] = useState('');
  const [counts, setCounts] = useState<string[]>([]);
  const [label, setLabel] = useState('');
  const [matching, setMatching] = useState(BY_SHAPES);
  const [options, setOptions] = useState({ prefix: '', whole: false, zeroes: false });
  const revision = useQuery({ ...queries.dataset(Number(source)), enabled: source !== '' }).data?.revisions.at(-1);
  const names = revision?.columns.map(({ name }) => name) ?? [];
  const numbers = revision?.columns.filter(({ kind }) => kind === 'numbers').map(({ name }) => name) ?? [];
  const labels = label === '' ? [] : [label];
  const request: TransferRequest | null =
    revision && counts.length + labels.length > 0
      ? {
          parent: atlas.revision.number,
          source: Number(source),
          revision: revision.number,
          counts,
          labels,
          ...matching,
          ...options,
        }
      : null;
  return (
    <TransferForm<TransferRequest, Revision>
      title="Bring columns from another map"
      action="Store as a revision"
      request={request}
      send={(asked, preview) => commands.transferColumns(atlas.dataset.id, asked, preview)}
      summary={({ source }) => <Totals totals={source?.totals ?? []} />}
      onClose={onClose}
    >
      <SelectField
        label="From"
        none="Choose…"
        options={others.map(({ id, name }) => ({ value: String(id), label: name }))}
        value={source}
        onChange={(id) => {
          setSource(id);
          setCounts([]);
          setLabel('');
          setMatching(BY_SHAPES);
        }}
      />
      {revision && (
        <>
          <FieldGroup
            label="Counts"
            help="Only what adds up, such as votes or people. A rate or a median cannot be shared out."
          >
            <div className="choices narrow">
              {numbers.map((name) => (
                <CheckField
                  key={name}
                  label={name}
                  checked={counts.includes(name)}
                  onChange={(isOn) =>
                    setCounts(numbers.filter((each) => (each === name ? isOn : counts.includes(each))))
                  }
                />
              ))}
            </div>
          </FieldGroup>
          <div className="pair">
            <SelectField
              label="A label"
              help="Such as a precinct’s name."
              none="None"
              options={names}
              value={label}
              onChange={setLabel}
            />
            <TextField
              label="Prefix for the new columns"
              value={options.prefix}
              onChange={(prefix) => setOptions({ ...options, prefix })}
            />
          </div>
          <MatchingFields columns={[...atlas.columns, ...names]} value={matching} onChange={setMatching} />
          <div>
            <CheckField
              label="Bring a unit whole, even if most of it lies outside this map"
              checked={options.whole}
              onChange={(whole) => setOptions({ ...options, whole })}
            />
            <CheckField
              label="Count 0 for inhabited units that get nothing"
              checked={options.zeroes}
              onChange={(zeroes) => setOptions({ ...options, zeroes })}
            />
          </div>
        </>
      )}
    </TransferForm>
  );
}

export function Totals({ totals }: { totals: ColumnTotal[] }) {
  const number = (title: string, name: 'total' | 'brought' | 'leftOut') => ({
    title,
    numeric: true,
    cell: (row: ColumnTotal) => formatNumber(row[name]),
  });
  return (
    totals.length > 0 && (
      <Table
        label="Totals"
        rows={totals}
        columns={[
          { title: 'Column', cell: ({ column }) => column },
          number('Total', 'total'),
          number('Brought', 'brought'),
          number('Left out', 'leftOut'),
        ]}
      />
    )
  );
}
