import { Check, Lock } from 'lucide-react';
import { useMemo } from 'react';
import { hasDistricts } from '../atlas/loading';
import type { DraftTerritory } from '../edit/draft';
import { formatOf } from '../map/useShading';
import { valueOf } from '../scores/columns';
import { formatNumber, formatPercent, formatScore, formatSigned } from '../text/numbers';
import { capitalized, plural } from '../text/words';
import { Swatch } from '../ui/Swatch';
import { Table, type TableColumn } from '../ui/Table';
import { findingsAbout, placesOf } from './findings';
import { useWorkbench } from './workbench';

export function TerritoryName({ name, color, locked }: { name: string; color: string; locked?: boolean }) {
  return (
    <span className="row territory-name">
      <Swatch color={color} />
      <span className="truncate" title={name}>
        {name}
      </span>
      {locked && <Lock role="img" aria-label="locked" />}
    </span>
  );
}

export function Contiguity({ pieces }: { pieces: number }) {
  if (pieces === 1) return <Check className="good" role="img" aria-label="Contiguous" />;
  return <span className={pieces > 1 ? 'bad' : 'muted'}>{pieces > 1 ? `${pieces} pieces` : 'Empty'}</span>;
}

/** The scores of each territory. Those that need a solver are blank once it has changed. */
export function TerritoryTable() {
  const workbench = useWorkbench();
  const { atlas, version, editor, assessment, mapState, noun, selected, select, isOverlapping } = workbench;
  const { base, draft, changes, tally } = editor;
  const unchanged = useMemo(() => {
    const touched = new Set<number | undefined>();
    for (const unit of changes.moved) touched.add(base.owners[unit]).add(draft.owners[unit]);
    const saved = (version?.territories ?? []).map(({ key, scores }, index) => [key, { scores, index }] as const);
    return new Map(saved.filter(([key]) => !touched.has(key)));
  }, [version, base, draft, changes]);

  const counts = ({ key }: DraftTerritory) => (isOverlapping ? unchanged.get(key)?.scores : tally.territories.get(key));
  const number = (title: string, cell: TableColumn<DraftTerritory>['cell']) => ({ title, cell, numeric: true });
  const hasPeople = atlas.graph.populations !== null;
  const population = hasPeople && number('Population', (row) => formatNumber(counts(row)?.population));
  const districtColumns = [
    population,
    hasPeople && number('Deviation', (row) => formatSigned(counts(row)?.deviation, formatPercent)),
    number('In\u00a0one piece', (row) => <Contiguity pieces={counts(row)?.pieces ?? 0} />),
    atlas.hasPolygons &&
      number('Polsby-Popper', ({ key, name }) =>
        formatScore(unchanged.get(key)?.scores.polsbyPopper ?? valueOf(assessment.data, 'polsby-popper', name)),
      ),
    number('Cut edges', (row) => formatNumber(counts(row)?.cutEdges)),
  ];
  const otherColumns = [
    number(capitalized(plural(atlas.noun)), (row) => formatNumber(counts(row)?.memberCount)),
    population,
    ...(version?.measures ?? [])
      .filter(({ scope }) => scope === 'territory')
      .map((measure) =>
        number(measure.label, ({ key }) => formatOf(measure)(measure.values[unchanged.get(key)?.index ?? -1])),
      ),
  ];

  const isDistricts = hasDistricts(workbench);
  const choose = ({ key }: DraftTerritory) => {
    const chosen = key === selected && !isDistricts ? null : key;
    select(chosen);
    if (isOverlapping) mapState.setShade('');
    if (!isDistricts) mapState.setFocus({ ...placesOf(findingsAbout(workbench, chosen)), zoom: false });
  };
  return (
    <Table
      label={capitalized(plural(noun))}
      rows={draft.territories}
      columns={[
        { title: capitalized(noun), cell: ({ name, color, locked }) => <TerritoryName {...{ name, color, locked }} /> },
        ...(isDistricts ? districtColumns : otherColumns),
      ]}
      onSelect={choose}
      isSelected={({ key }) => key === selected}
    />
  );
}
