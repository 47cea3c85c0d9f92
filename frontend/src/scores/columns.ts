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

/** One territory's value of a score of the plan alone. */
export function valueOf(assessment: Assessment | undefined, key: string, territory: string): number | null | undefined {
  const column = assessment?.sections.flatMap(({ columns }) => columns).find(({ score }) => score === key);
  return column?.values[assessment?.territories.indexOf(territory) ?? -1];
}
