import { useQuery } from '@tanstack/react-query';
import { queries, refOf } from '../api/queries';
import type { Diff, ScoreRow, ScoreUnit, Territory } from '../api/types';
import { hasDistricts } from '../atlas/loading';
import { NetworkChanges } from '../network/NetworkChanges';
import { isPlacement } from '../placement/questions';
import { Transfers } from '../placement/Transfers';
import { formatObjective } from '../plans/objective';
import { TerritoryName } from '../plans/TerritoryTable';
import { ScoreTableView } from '../scores/ScoreTableView';
import { formatNumber, formatPercent, formatScore, formatSigned } from '../text/numbers';
import { capitalized, listed, plural } from '../text/words';
import { Callout } from '../ui/Callout';
import { Figures } from '../ui/Figures';
import { Section } from '../ui/Section';
import { Loaded } from '../ui/states';
import { Table } from '../ui/Table';
import type { Comparison } from './comparison';

const MOST_NAMED = 20;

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
  const network = diff.networkChanges.length > 0 && (
    <Section title="The network">
      <NetworkChanges changes={diff.networkChanges} />
    </Section>
  );
  const arePlacements = isPlacement(from.version) && isPlacement(to.version);
  const transfers = arePlacements && (
    <Section title="Copies and deletions">
      <Transfers atlas={atlas} from={refOf(from.version)} to={refOf(to.version)} />
    </Section>
  );
  if (from.version.placesFiles || to.version.placesFiles) {
    return (
      <>
        {network}
        <Objective comparison={comparison} />
        {transfers}
      </>
    );
  }
  return (
    <>
      {network}
      <Figures
        look="stats"
        figures={[
          [
            capitalized(plural(noun)),
            arePlacements && `${from.version.territories.length} → ${to.version.territories.length}`,
          ],
          [`${units} moved`, formatNumber(diff.moved.length)],
          ['People moved', diff.peopleMoved !== null && formatNumber(diff.peopleMoved)],
        ]}
      />
      {diff.moved.length === 0 && <Callout>Nothing moved. A new name or number is no move.</Callout>}
      {!hasDistricts(to) && sites(`${capitalized(plural(noun))} to add`, diff.sitesAdded)}
      {!hasDistricts(to) && sites(`${capitalized(plural(noun))} to remove`, diff.sitesRemoved)}
      {diff.sitesGone.length > 0 && <p>No longer in the network: {listed(diff.sitesGone, MOST_NAMED)}.</p>}
      {transfers}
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

function Objective({ comparison: { to, diff } }: { comparison: Comparison }) {
  const { solve } = to.version;
  const objective = diff.scores.find(({ name }) => name === 'objective');
  if (!objective || !solve) return null;
  const values = [objective.from, objective.to].map((value) => formatObjective(solve, value));
  return <Figures look="facts" figures={[[solve.objectiveLabel, values.join(' → ')]]} />;
}

function ScoreChanges({ comparison }: { comparison: Comparison }) {
  const { from, to } = comparison;
  const { catalogue, version } = to;
  const table = useQuery(queries.scoreTable([refOf(from.version), refOf(version)]));
  const change = ({ key, cells: [before, after = before] }: ScoreRow) => {
    const unit = catalogue.scores.find((score) => score.key === key)?.unit ?? 'count';
    const difference = (after?.value ?? NaN) - (before?.value ?? NaN);
    return difference === 0 ? '–' : formatSigned(difference, CHANGE_FORMATS[unit]);
  };
  return (
    <>
      <Objective comparison={comparison} />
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
