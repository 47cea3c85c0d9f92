import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { queries } from '../api/queries';
import type { Atlas } from '../atlas/Atlas';
import { UnitSearch } from '../atlas/UnitSearch';
import { IconButton } from '../ui/Button';
import { Figures } from '../ui/Figures';
import { Loaded } from '../ui/states';
import type { MapState } from './useMapState';

interface Props {
  atlas: Atlas;
  state: MapState;
  onFind: (unit: number) => void;
  /** More about the inspected unit. */
  children?: ReactNode;
  /** Its links, in a network. */
  links?: ReactNode;
}

/** The search box on a map, and below it the details of the inspected unit. */
export function UnitCorner({ atlas, state: { unit, inspect }, onFind, children, links }: Props) {
  return (
    <div className="map-corner top-right">
      <UnitSearch atlas={atlas} label={`Find a ${atlas.noun}`} className="floating" onChoose={onFind} />
      {unit !== null && (
        <section tabIndex={0} className="floating inspector stack tight" aria-label={`Selected ${atlas.noun}`}>
          <div className="row">
            <h2 className="grow">{atlas.name(unit)}</h2>
            <IconButton icon={X} label="Close" onClick={() => inspect(null)} />
          </div>
          {children}
          {links}
          <details open={!children}>
            <summary>All columns</summary>
            <UnitColumns atlas={atlas} unit={unit} />
          </details>
        </section>
      )}
    </div>
  );
}

function UnitColumns({ atlas, unit }: { atlas: Atlas; unit: number }) {
  const detail = useQuery(queries.unit(atlas.dataset.id, atlas.revision.number, unit));
  return (
    <Loaded query={detail} what="the columns">
      {({ id, values }) => (
        <Figures look="facts" figures={[['Id', id], ...values.map(({ column, text }) => [column, text] as const)]} />
      )}
    </Loaded>
  );
}
