import type { Report } from '../api/types';
import { StepChart } from './StepChart';
import { Table } from './Table';

type Row = Report['rows'][number];

interface Props {
  label: string;
  report: Report;
  hasTable?: boolean;
  pageSize: number;
  /** Called with a row that points at the map. */
  onShow?: (row: Row) => void;
  isShown?: (row: Row) => boolean;
}

/** A report's chart and its table. */
export function ReportView({
  label,
  report: { columns, rows, chart },
  hasTable = true,
  pageSize,
  onShow,
  isShown,
}: Props) {
  const pointsAtMap = rows.some(({ vertices, edges }) => vertices.length + edges.length > 0);
  const points = rows.flatMap(({ cells }) => {
    const [x, y] = [cells[chart?.xColumn ?? -1]?.number, cells[chart?.yColumn ?? -1]?.number];
    return x == null || y == null ? [] : [[x, y] as const];
  });
  return (
    <>
      {chart && (
        <StepChart
          xLabel={columns[chart.xColumn] ?? ''}
          series={[{ label: columns[chart.yColumn] ?? '', points: points.sort(([a], [b]) => a - b) }]}
        />
      )}
      {hasTable && rows.length > 0 && (
        <Table<Row>
          label={label}
          rows={rows}
          pageSize={pageSize}
          columns={columns.map((title, index) => ({
            title,
            numeric: index > 0 && rows.some(({ cells }) => cells[index]?.number != null),
            cell: ({ cells }) => cells[index]?.text,
          }))}
          onSelect={pointsAtMap ? onShow : undefined}
          isSelected={isShown}
        />
      )}
    </>
  );
}
