import { useQuery } from '@tanstack/react-query';
import { Undo2, X } from 'lucide-react';
import { useState } from 'react';
import { May } from '../account/permissions';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { Atlas } from '../atlas/Atlas';
import { UnitPicker } from '../atlas/UnitPicker';
import type { MapState } from '../map/useMapState';
import { formatNumber } from '../text/numbers';
import { counted } from '../text/words';
import { Button, IconButton } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { CheckField } from '../ui/Field';
import { Section } from '../ui/Section';
import { Failure } from '../ui/states';
import { TextDialog } from '../ui/TextDialog';
import { MOST_PAIRS_SHOWN, type NeighborEdits, type Pair } from './useNeighborEdits';

interface Props {
  atlas: Atlas;
  mapState: MapState;
  edits: NeighborEdits;
}

/** Shows which units count as neighbors, and corrects that in a new revision. */
export function NeighborsTab(props: Props) {
  const { atlas, mapState, edits } = props;
  const { unit } = mapState;
  const add = (other: number) => {
    if (unit !== null && other !== unit && !edits.neighbors.includes(other)) edits.set([unit, other], true);
  };
  return (
    <>
      <p className="muted">
        A district is in one piece when neighbor pairs connect it. Add a pair for a bridge or a ferry, and remove one
        that nobody can cross.
      </p>
      <Islands {...props} />
      {atlas.hasPolygons && atlas.revision.edgeCount <= MOST_PAIRS_SHOWN && (
        <CheckField label="Show all pairs on the map" checked={edits.showsAll} onChange={edits.setShowsAll} />
      )}
      {unit === null ? (
        <Callout>Click a unit on the map, or search for one, to see its neighbors.</Callout>
      ) : (
        <Section title={`Neighbors of ${atlas.name(unit)}`}>
          <div className="row wrap">
            {edits.neighbors.length === 0 && <p className="muted">It has none.</p>}
            {edits.neighbors.map((other) => (
              <span key={other} className="chip">
                {atlas.name(other)}
                <May to="edit">
                  <IconButton
                    icon={X}
                    label={`Remove ${atlas.name(other)}`}
                    onClick={() => edits.set([unit, other], false)}
                  />
                </May>
              </span>
            ))}
          </div>
          <May to="edit">
            <UnitPicker atlas={atlas} mapState={mapState} label="Add a neighbor" onPick={add} />
          </May>
        </Section>
      )}
      {edits.pending.length > 0 && <PendingEdits {...props} />}
    </>
  );
}

function Islands({ atlas, edits }: Props) {
  const { data: bridges = [], error } = useQuery(queries.bridges(atlas.dataset.id, atlas.revision.number));
  if (bridges.length === 0) return <Failure error={error} />;
  const longest = bridges.reduce((most, { metres }) => Math.max(most, metres), 0);
  return (
    <Callout tone="warn" title={`The map is in ${bridges.length + 1} parts`}>
      <p>
        {counted(bridges.length, 'bridge')} of up to {formatNumber(longest / 1000)} km would join them.
      </p>
      <div>
        <May to="edit">
          <Button onClick={() => bridges.forEach(({ from, to }) => edits.set([from, to], true))}>
            Add the shortest bridges
          </Button>
        </May>
      </div>
    </Callout>
  );
}

function PendingEdits({ atlas, mapState, edits }: Props) {
  const [saving, setSaving] = useState(false);
  const ids = (added: boolean) =>
    edits.pending
      .filter(({ isAdded }) => isAdded === added)
      .map(({ pair: [a, b] }): [string, string] => [atlas.id(a), atlas.id(b)]);
  const save = async (message: string) => {
    const change = { parent: atlas.revision.number, message, addNeighbors: ids(true), removeNeighbors: ids(false) };
    await commands.revise(atlas.dataset.id, change);
    edits.clear();
  };
  const nameOf = (pair: Pair) => pair.map((unit) => atlas.name(unit)).join(' – ');
  return (
    <Section title="Unsaved changes">
      <ul className="list">
        {edits.pending.map(({ pair, isAdded }) => (
          <li key={pair.join()} className="row">
            <button type="button" className="text-button grow" onClick={() => mapState.show(pair)}>
              {isAdded ? 'Add' : 'Remove'} {nameOf(pair)}
            </button>
            <IconButton icon={Undo2} label={`Take back ${nameOf(pair)}`} onClick={() => edits.set(pair, !isAdded)} />
          </li>
        ))}
      </ul>
      <div className="row end">
        <Button onClick={edits.clear}>Discard</Button>
        <Button look="primary" onClick={() => setSaving(true)}>
          Save as a revision…
        </Button>
      </div>
      {saving && (
        <TextDialog
          title="Save a new revision"
          label="What did you change, and why?"
          help="Saved versions stay on their revision. Each plan offers to be rescored."
          action="Save revision"
          onSubmit={save}
          onClose={() => setSaving(false)}
        />
      )}
    </Section>
  );
}
