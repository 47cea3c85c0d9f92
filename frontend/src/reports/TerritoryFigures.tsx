import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { queries, refOf } from '../api/queries';
import type { Territory } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { hasDistricts, type Scene } from '../atlas/loading';
import { formatOf } from '../map/useShading';
import { TerritoryName } from '../plans/TerritoryTable';
import { territoryColumns } from '../scores/columns';
import { SectionScores } from '../scores/SectionScores';
import { formatNumber } from '../text/numbers';
import { capitalized, plural } from '../text/words';
import { CheckField, FieldGroup, SelectField } from '../ui/Field';
import { Section } from '../ui/Section';
import { Failure, Loaded } from '../ui/states';
import { Table, type TableColumn } from '../ui/Table';

/** So many fit across a sheet. */
const COLUMNS_PER_TABLE = 6;

interface ReportColumns {
  /** Columns to total per territory. */
  totalled: string[];
  /** A further column whose groups should not be split; empty for none. */
  group: string;
}

/** The reader's choice of columns, and the controls for it, which are not printed. */
export function useReportColumns(atlas: Atlas | undefined) {
  const [totalled, setTotalled] = useState<string[]>([]);
  const [group, setGroup] = useState('');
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

type Row = Territory & { index: number };

const number = (title: string, cell: TableColumn<Row>['cell']) => ({ title, cell, numeric: true });

/** Every score of every territory of a saved version. */
export function TerritoryFigures({ scene, title, totalled, group }: ReportColumns & { scene: Scene; title: string }) {
  const { version, atlas, noun } = scene;
  const known = totalled.filter((column) => atlas.numberColumns.includes(column));
  const totals = useQuery({ ...queries.totals(refOf(version), known), enabled: known.length > 0 });
  const assessment = useQuery(queries.assessment(refOf(version)));
  const rows = version.territories.map((territory, index) => ({ ...territory, index }));
  if (rows.length === 0) return null;
  const isDistricts = hasDistricts(scene);
  const sections = assessment.data?.sections.filter(({ of }) => isDistricts || of !== null) ?? [];
  const columns = [
    number(capitalized(plural(atlas.noun)), ({ scores }) => formatNumber(scores.memberCount)),
    ...(!isDistricts && atlas.graph.populations
      ? [number('Population', ({ scores }) => formatNumber(scores.population))]
      : []),
    ...(assessment.data ? territoryColumns<Row>(assessment.data, sections) : []),
    ...version.measures
      .filter(({ scope }) => scope === 'territory')
      .map((measure) => number(measure.label, ({ index }) => formatOf(measure)(measure.values[index]))),
    ...(totals.data ?? []).map(({ column, totals: sums }) => number(column, ({ index }) => formatNumber(sums[index]))),
  ];
  const starts = columns.map((_, index) => index).filter((index) => index % COLUMNS_PER_TABLE === 0);
  return (
    <>
      <Section title={title}>
        {starts.map((start) => (
          <Table
            key={start}
            label={start === 0 ? title : `${title}, continued`}
            rows={rows}
            pageSize={Infinity}
            columns={[
              { title: capitalized(noun), cell: ({ name, color }) => <TerritoryName name={name} color={color} /> },
              ...columns.slice(start, start + COLUMNS_PER_TABLE),
            ]}
          />
        ))}
        <Failure error={totals.error ?? assessment.error} />
      </Section>
      {atlas.columns.includes(group) && <Splits scene={scene} column={group} />}
    </>
  );
}

function Splits({ scene: { version, catalogue }, column }: { scene: Scene; column: string }) {
  return (
    <Loaded query={useQuery(queries.assessment(refOf(version), column))} what="the splits">
      {({ sections }) =>
        sections
          .filter(({ topic }) => topic === 'region')
          .map((section) => (
            <Section key={section.title} title={section.title}>
              <SectionScores section={section} catalogue={catalogue} />
            </Section>
          ))
      }
    </Loaded>
  );
}
