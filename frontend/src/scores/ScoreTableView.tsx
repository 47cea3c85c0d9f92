import type { ReactNode } from 'react';
import type { Catalogue, ScoreRow, ScoreTable } from '../api/types';
import { Section } from '../ui/Section';
import { Table, type TableColumn } from '../ui/Table';

interface Props {
  table: ScoreTable;
  catalogue: Catalogue;
  /** One for each plan, in place of its name. */
  headings?: string[];
  last?: TableColumn<ScoreRow>;
}

/** Plans side by side, with a table for each subject. A score of an election says whom it favors. */
export function ScoreTableView({ table, catalogue, headings = table.plans, last }: Props) {
  const sections = new Map<string, ScoreRow[]>();
  for (const row of table.rows) {
    const key = `${row.section} ${row.of ?? ''}`;
    sections.set(key, [...(sections.get(key) ?? []), row]);
  }
  const scoreOf = ({ key }: ScoreRow) => catalogue.scores.find((score) => score.key === key);
  const cellOf = (row: ScoreRow, plan: number): ReactNode => {
    const { text = '', remark = '' } = row.cells[plan] ?? row.cells[0] ?? {};
    const isTold = text === '' || scoreOf(row)?.topic === 'election';
    return (
      <>
        {text || '–'}
        {isTold && remark && <span className="help cell-remark">{remark}</span>}
      </>
    );
  };
  return [...sections].map(([key, rows]) => (
    <Section key={key} title={rows[0]?.section ?? ''}>
      <div className="score-table">
        <Table
          label={rows[0]?.section ?? ''}
          rows={rows}
          pageSize={Infinity}
          columns={[
            { title: 'Score', cell: (row) => <span title={scoreOf(row)?.sentence}>{row.label}</span> },
            ...headings.map((title, plan) => ({ title, numeric: true, cell: (row: ScoreRow) => cellOf(row, plan) })),
            last ?? false,
          ]}
        />
      </div>
      {rows
        .find(({ key }) => key === 'broken-rules')
        ?.cells.map(
          ({ remark }, plan) =>
            remark && (
              <p key={plan} className="help">
                <strong>{headings[plan]}:</strong> {remark}
              </p>
            ),
        )}
    </Section>
  ));
}
