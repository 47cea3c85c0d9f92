import type { Diff, Territory } from '../api/types';
import { hasDistricts } from '../atlas/loading';
import { SCORES } from '../plans/scores';
import { TerritoryName } from '../plans/TerritoryTable';
import { formatNumber, formatSigned } from '../text/numbers';
import { capitalized, plural } from '../text/words';
import { Callout } from '../ui/Callout';
import { Figures } from '../ui/Figures';
import { Section } from '../ui/Section';
import { Table } from '../ui/Table';
import type { Comparison } from './comparison';

interface Props {
  comparison: Comparison;
  onShow?: (unit: number) => void;
}

/** All that differs between two versions, in tables. */
export function Differences({ comparison, onShow }: Props) {
  const { from, to, diff } = comparison;
  const { atlas, noun } = to;
  const units = capitalized(plural(atlas.noun));
  const name = (territory: Territory | undefined) =>
    territory ? <TerritoryName name={territory.name} color={territory.color} /> : '–';
  const sites = (title: string, list: number[]) =>
    list.length > 0 && (
      <Section title={title}>
        <Table
          label={title}
          rows={list}
          columns={[{ title: capitalized(atlas.noun), cell: (unit) => atlas.name(unit) }]}
          onSelect={onShow}
        />
      </Section>
    );
  return (
    <>
      <Figures
        look="stats"
        figures={[
          [`${units} moved`, formatNumber(diff.moved.length)],
          ['People moved', diff.peopleMoved !== null && formatNumber(diff.peopleMoved)],
        ]}
      />
      {diff.moved.length === 0 && <Callout>Nothing moved. A new name or number is no move.</Callout>}
      {!hasDistricts(to) && sites(`${capitalized(plural(noun))} to add`, diff.sitesAdded)}
      {!hasDistricts(to) && sites(`${capitalized(plural(noun))} to remove`, diff.sitesRemoved)}
      <ScoreChanges comparison={comparison} />
      <Section title={`${capitalized(plural(noun))}, matched by overlap`}>
        <Table
          label="Matches"
          rows={diff.matches}
          pageSize={onShow ? 60 : Infinity}
          columns={[
            { title: 'Before', cell: (match) => name(from.version.territories[match.from ?? -1]) },
            { title: 'After', cell: (match) => name(to.version.territories[match.to ?? -1]) },
            { title: `${units} gained`, numeric: true, cell: ({ unitsGained }) => formatNumber(unitsGained) },
            { title: `${units} lost`, numeric: true, cell: ({ unitsLost }) => formatNumber(unitsLost) },
          ]}
        />
      </Section>
      {diff.moved.length > 0 && (
        <Section title={`Moved ${plural(atlas.noun)}`}>
          <Table<Diff['moved'][number]>
            label={`Moved ${plural(atlas.noun)}`}
            rows={diff.moved}
            pageSize={onShow ? 30 : 200}
            columns={[
              { title: capitalized(atlas.noun), cell: ({ index }) => atlas.name(index) },
              { title: 'From', cell: (move) => move.from ?? 'Unassigned' },
              { title: 'To', cell: (move) => move.to ?? 'Unassigned' },
              diff.peopleMoved !== null && {
                title: 'People',
                numeric: true,
                cell: ({ index }) => formatNumber(atlas.population(index)),
              },
            ]}
            onSelect={onShow && (({ index }) => onShow(index))}
          />
        </Section>
      )}
    </>
  );
}

function ScoreChanges({ comparison: { to, diff } }: { comparison: Comparison }) {
  const objective = to.version.solve?.objectiveLabel ?? '';
  const scores = { ...SCORES, objective: { label: objective, format: formatNumber, ofDistricts: false } };
  const isKnown = (name: string): name is keyof typeof scores => name in scores;
  const rows = diff.scores
    .flatMap(({ name, ...change }) => (isKnown(name) ? [{ name, ...change }] : []))
    .filter((change) => change.change !== null && (hasDistricts(to) || !scores[change.name].ofDistricts))
    .filter(({ name }) => name !== 'objective' || objective !== SCORES.inertia.label)
    .map((change) => ({ ...change, ...scores[change.name] }))
    .map((row) => (row.name === 'territoryCount' ? { ...row, label: capitalized(plural(to.noun)) } : row));
  return (
    <Section title="Scores">
      <Table
        label="Scores"
        rows={rows}
        columns={[
          { title: 'Score', cell: ({ label }) => label },
          { title: 'Before', numeric: true, cell: (row) => row.format(row.from) },
          { title: 'After', numeric: true, cell: (row) => row.format(row.to) },
          {
            title: 'Change',
            numeric: true,
            cell: ({ change, format }) => (change === 0 ? '–' : formatSigned(change, format)),
          },
        ]}
      />
    </Section>
  );
}
