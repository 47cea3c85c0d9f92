import type { Assessment, ScoreSection } from '../api/types';
import type { TableColumn } from '../ui/Table';

export const isOfPlanAlone = ({ topic }: ScoreSection) => topic === 'population' || topic === 'shape';

/** The values by territory of some sections, for a table whose rows have the territories' names. */
export function territoryColumns<Row extends { name: string }>(
  { territories }: Assessment,
  sections: ScoreSection[],
): TableColumn<Row>[] {
  const indices = new Map(territories.map((name, index) => [name, index]));
  return sections.flatMap(({ topic, title, columns }) =>
    columns.map(({ label, texts }) => ({
      title: topic === 'election' ? `${title}: ${label}` : topic === 'group' ? title : label,
      numeric: true,
      cell: ({ name }: Row) => (texts[indices.get(name) ?? -1] ?? '') || '–',
    })),
  );
}
