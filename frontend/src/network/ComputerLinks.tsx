import { useQuery } from '@tanstack/react-query';
import { queries } from '../api/queries';
import type { Link } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { formatBandwidth, formatNumber, formatShare } from '../text/numbers';
import { Table } from '../ui/Table';

interface Props {
  atlas: Atlas;
  unit: number;
  /** The share of each link's capacity that is used, by the link's id. */
  loads?: ReadonlyMap<string, number>;
  onChoose?: (link: Link) => void;
}

/** The links at one computer, parallel ones apart. A map has none. */
export function ComputerLinks({ atlas, unit, loads, onChoose }: Props) {
  const links = useQuery(queries.unit(atlas.dataset.id, atlas.revision.number, unit)).data?.links ?? [];
  if (links.length === 0) return null;
  const hasCapacities = links.some(({ capacity }) => capacity !== null);
  const describe = ({ id, edge, from, to, risk }: Link) => {
    const isParallel = links.some((other) => other.edge === edge && other.id !== id);
    const remark = [isParallel && id, risk && `risk ${risk}`].filter(Boolean).join(' · ');
    return (
      <>
        {atlas.name(from === unit ? to : from)} {remark && <span className="help remark">{remark}</span>}
      </>
    );
  };
  return (
    <Table
      label={`Links of ${atlas.name(unit)}`}
      rows={links}
      pageSize={10}
      columns={[
        { title: 'Link to', cell: describe },
        hasCapacities
          ? { title: 'Capacity', numeric: true, cell: ({ capacity }) => formatBandwidth(capacity) }
          : { title: 'Length', numeric: true, cell: ({ length }) => formatNumber(length) },
        loads !== undefined && { title: 'Load', numeric: true, cell: ({ id }) => formatShare(loads.get(id) ?? 0) },
      ]}
      onSelect={onChoose}
    />
  );
}
