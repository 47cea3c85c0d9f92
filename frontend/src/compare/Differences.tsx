import { useQuery } from '@tanstack/react-query';
import { queries, refOf } from '../api/queries';
import type { Diff, ScoreRow, ScoreUnit, Territory } from '../api/types';
import { hasDistricts } from '../atlas/loading';
import { TerritoryName } from '../plans/TerritoryTable';
import { ScoreTableView } from '../scores/ScoreTableView';
import { formatNumber, formatPercent, formatScore, formatSigned } from '../text/numbers';
import { capitalized, plural } from '../text/words';
import { Callout } from '../ui/Callout';
import { Figures } from '../ui/Figures';
import { Section } from '../ui/Section';
import { Loaded } from '../ui/states';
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
      <ScoreChanges comparison={comparison} />
    </>
  );
}

const CHANGE_FORMATS: Partial<Record<ScoreUnit, typeof formatNumber>> = {
  percent: formatPercent,
  'signed-percent': formatPercent,
  ratio: formatScore,
  'signed-ratio': formatScore,
};

function ScoreChanges({ comparison: { from, to, diff } }: { comparison: Comparison }) {
  const { catalogue, version } = to;
  const table = useQuery(queries.scoreTable([refOf(from.version), refOf(version)]));
  const objective = diff.scores.find(({ name }) => name === 'objective');
  const change = ({ key, cells: [before, after = before] }: ScoreRow) => {
    const unit = catalogue.scores.find((score) => score.key === key)?.unit ?? 'count';
    const difference = (after?.value ?? NaN) - (before?.value ?? NaN);
    return difference === 0 ? '–' : formatSigned(difference, CHANGE_FORMATS[unit]);
  };
  return (
    <>
      {objective && version.solve && (
        <Figures
          look="facts"
          figures={[[version.solve.objectiveLabel, `${formatNumber(objective.from)} → ${formatNumber(objective.to)}`]]}
        />
      )}
      <Loaded query={table} what="the scores">
        {(scores) => (
          <ScoreTableView
            table={scores}
            catalogue={catalogue}
            headings={['Before', 'After']}
            last={{ title: 'Change', numeric: true, cell: change }}
          />
        )}
      </Loaded>
    </>
  );
}
