import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { queries, refOf } from '../api/queries';
import type { Territory } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { hasDistricts, type Scene } from '../atlas/loading';
import { formatOf } from '../map/useShading';
import { Contiguity, TerritoryName } from '../plans/TerritoryTable';
import { formatNumber, formatPercent, formatScore, formatSigned } from '../text/numbers';
import { capitalized, counted, plural } from '../text/words';
import { CheckField, FieldGroup, SelectField } from '../ui/Field';
import { Section } from '../ui/Section';
import { Failure, Loaded } from '../ui/states';
import { Table, type TableColumn } from '../ui/Table';

interface ReportColumns {
  /** Columns to total per territory. */
  totalled: string[];
  /** The column whose groups should not be split; empty for none. */
  group: string;
}

/** The reader's choice of columns, and the controls for it, which are not printed. */
export function useReportColumns(atlas: Atlas | undefined) {
  const [totalled, setTotalled] = useState<string[]>([]);
  const [chosenGroup, setGroup] = useState<string>();
  const group = chosenGroup ?? atlas?.revision.countyColumn ?? '';
  const chooser = atlas && atlas.columns.length > 1 && (
    <details className="screen-only">
      <summary>Add totals and splits by other columns</summary>
      <div className="stack">
        <FieldGroup label="Totals of">
          <div className="row wrap roomy">
            {atlas.numberColumns.map((column) => (
              <CheckField
                key={column}
                label={column}
                checked={totalled.includes(column)}
                onChange={(on) =>
                  setTotalled(on ? [...totalled, column] : totalled.filter((other) => other !== column))
                }
              />
            ))}
          </div>
        </FieldGroup>
        <SelectField label="Splits of" none="Nothing" options={atlas.columns} value={group} onChange={setGroup} />
      </div>
    </details>
  );
  return { chosen: { totalled, group } satisfies ReportColumns, chooser };
}

/** Every score of every territory of a saved version. */
export function TerritoryFigures({ scene, title, totalled, group }: ReportColumns & { scene: Scene; title: string }) {
  const { version, atlas, noun } = scene;
  const known = totalled.filter((column) => atlas.numberColumns.includes(column));
  const totals = useQuery({ ...queries.totals(refOf(version), known), enabled: known.length > 0 });
  const rows = version.territories.map((territory, index) => ({ ...territory, index }));
  const number = (heading: string, cell: TableColumn<Territory & { index: number }>['cell']) => ({
    title: heading,
    cell,
    numeric: true,
  });
  const isDistricts = hasDistricts(scene);
  const hasPeople = atlas.graph.populations !== null;
  const hasShapes = isDistricts && atlas.hasPolygons;
  if (rows.length === 0) return null;
  return (
    <>
      <Section title={title}>
        <Table
          label={title}
          rows={rows}
          pageSize={Infinity}
          columns={[
            { title: capitalized(noun), cell: ({ name, color }) => <TerritoryName name={name} color={color} /> },
            number(capitalized(plural(atlas.noun)), ({ scores }) => formatNumber(scores.memberCount)),
            hasPeople && number('Population', ({ scores }) => formatNumber(scores.population)),
            hasPeople &&
              isDistricts &&
              number('Deviation', ({ scores }) => formatSigned(scores.deviation, formatPercent)),
            isDistricts && number('In one piece', ({ scores }) => <Contiguity pieces={scores.pieces} />),
            hasShapes && number('Polsby-Popper', ({ scores }) => formatScore(scores.polsbyPopper)),
            hasShapes && number('Reock', ({ scores }) => formatScore(scores.reock)),
            hasShapes && number('Convex hull', ({ scores }) => formatScore(scores.convexHull)),
            isDistricts && number('Cut edges', ({ scores }) => formatNumber(scores.cutEdges)),
            ...version.measures
              .filter(({ scope }) => scope === 'territory')
              .map((measure) => number(measure.label, ({ index }) => formatOf(measure)(measure.values[index]))),
            ...(totals.data ?? []).map(({ column, totals: sums }) =>
              number(column, ({ index }) => formatNumber(sums[index])),
            ),
          ]}
        />
        <Failure error={totals.error} />
      </Section>
      {isDistricts && atlas.columns.includes(group) && <Splits scene={scene} column={group} />}
    </>
  );
}

function Splits({ scene, column }: { scene: Scene; column: string }) {
  const splits = useQuery(queries.splits(refOf(scene.version), column));
  const noun = column === scene.atlas.revision.countyColumn ? 'county' : 'group';
  return (
    <Loaded query={splits} what="the splits">
      {({ groups }) => (
        <Section title={`${counted(groups.length, noun)} split (by ${column})`}>
          <p className="muted">
            {groups.map(({ name, territories }) => `${name}: ${territories.join(', ')}`).join(' · ')}
          </p>
        </Section>
      )}
    </Loaded>
  );
}
