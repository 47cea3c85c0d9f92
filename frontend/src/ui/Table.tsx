import type { ReactNode } from 'react';
import { usePaged } from './usePaged';

export interface TableColumn<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
}

interface Props<Row> {
  label: string;
  /** The first names the row. One that is false is left out. */
  columns: (TableColumn<Row> | false)[];
  rows: readonly Row[];
  onSelect?: (row: Row) => void;
  isSelected?: (row: Row) => boolean;
  pageSize?: number;
}

export function Table<Row>({ label, columns, rows, onSelect, isSelected, pageSize = 60 }: Props<Row>) {
  const { shown, more } = usePaged(rows, pageSize);
  const present = columns.filter((column) => column !== false);
  const alignment = (column: TableColumn<Row>) => (column.numeric ? 'number' : undefined);
  const heading = (row: Row, content: ReactNode) =>
    onSelect ? (
      <button type="button" className="text-button" aria-pressed={isSelected?.(row)}>
        {content}
      </button>
    ) : (
      content
    );
  return (
    <div className="table-scroll" tabIndex={onSelect ? undefined : 0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {present.map((column, c) => (
              <th key={c} scope="col" className={alignment(column)}>
                {column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, r) => (
            <tr
              key={r}
              className={`${onSelect ? 'selectable' : ''} ${isSelected?.(row) ? 'selected' : ''}`}
              onClick={onSelect && (() => onSelect(row))}
            >
              {present.map((column, c) =>
                c === 0 ? (
                  <th key={c} scope="row" className={alignment(column)}>
                    {heading(row, column.cell(row))}
                  </th>
                ) : (
                  <td key={c} className={alignment(column)}>
                    {column.cell(row)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}
