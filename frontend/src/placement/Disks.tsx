import { useQuery } from '@tanstack/react-query';
import { queries, refOf } from '../api/queries';
import type { Disk, Version } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import type { MapState } from '../map/useMapState';
import { formatBytes, formatNumber, formatShare } from '../text/numbers';
import { Figures } from '../ui/Figures';
import { Loaded } from '../ui/states';
import { Table } from '../ui/Table';

interface Props {
  atlas: Atlas;
  version: Version;
  /** Without it the table is only to read. */
  mapState?: MapState;
}

const shareUsed = ({ bytes, storage }: Disk) => (storage ? bytes / storage : null);

/** What a placement of many files moves, and how full it leaves each disk, the fullest first. */
export function Disks({ atlas, version, mapState }: Props) {
  return (
    <Loaded query={useQuery(queries.disks(refOf(version)))} what="the disks">
      {(disks) => {
        const rows = disks
          .filter(({ files }) => files > 0)
          .sort((one, other) => (shareUsed(other) ?? 0) - (shareUsed(one) ?? 0) || other.bytes - one.bytes);
        const hasLimits = rows.some(({ storage }) => storage !== null);
        return (
          <>
            <Figures
              look="stats"
              figures={[
                ['To move', version.fileTotals && formatBytes(version.fileTotals.moved)],
                ['Copies', formatNumber(rows.reduce((sum, { files }) => sum + files, 0))],
                ['Stored', formatBytes(rows.reduce((sum, { bytes }) => sum + bytes, 0))],
              ]}
            />
            <Table
              label="Disks"
              rows={rows}
              pageSize={mapState ? 5 : Infinity}
              columns={[
                { title: 'Host', cell: ({ computer }) => atlas.name(computer) },
                { title: 'Files', numeric: true, cell: ({ files }) => formatNumber(files) },
                { title: 'Holds', numeric: true, cell: ({ bytes }) => formatBytes(bytes) },
                hasLimits && { title: 'Of', numeric: true, cell: ({ storage }) => formatBytes(storage) },
                hasLimits && { title: 'Used', numeric: true, cell: (disk) => formatShare(shareUsed(disk)) },
              ]}
              onSelect={
                mapState && (({ computer }) => mapState.inspect(computer === mapState.unit ? null : computer, true))
              }
              isSelected={({ computer }) => computer === mapState?.unit}
            />
          </>
        );
      }}
    </Loaded>
  );
}
