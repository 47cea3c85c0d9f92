import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { queries, refOf } from '../api/queries';
import type { Version } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import type { MapState } from '../map/useMapState';
import { formatBytes, formatNumber } from '../text/numbers';
import { counted, listed } from '../text/words';
import { Button } from '../ui/Button';
import { Section } from '../ui/Section';
import { Loaded } from '../ui/states';
import { Table } from '../ui/Table';
import { useThrottled } from '../ui/useThrottled';

const FILES_PER_PAGE = 10;
const HOSTS_NAMED = 4;
const PAUSE_MILLISECONDS = 250;

interface Props {
  atlas: Atlas;
  version: Version;
  mapState: MapState;
}

/** The files with their hosts: all, or those on the inspected computer. A file lights its copies up. */
export function FileList({ atlas, version, mapState }: Props) {
  const [typed, setTyped] = useState('');
  const text = useThrottled(typed.trim(), PAUSE_MILLISECONDS);
  const host = mapState.unit === null ? '' : atlas.id(mapState.unit);
  const [page, setPage] = useState({ host, text, offset: 0 });
  const offset = page.host === host && page.text === text ? page.offset : 0;
  const query = useQuery({
    ...queries.copies(refOf(version), { host, q: text, offset: String(offset), limit: String(FILES_PER_PAGE) }),
    placeholderData: keepPreviousData,
  });
  const turn = (pages: number) => setPage({ host, text, offset: offset + pages * FILES_PER_PAGE });
  return (
    <Section title={mapState.unit === null ? 'Files' : `Files on ${atlas.name(mapState.unit)}`}>
      <input
        type="search"
        aria-label="Find a file"
        placeholder="Find a file"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Loaded query={query} what="the files">
        {({ total, files }) => (
          <>
            {files.length > 0 && (
              <Table
                label="Files"
                rows={files}
                columns={[
                  { title: 'File', cell: ({ file }) => file },
                  { title: 'Size', numeric: true, cell: ({ size }) => formatBytes(size) },
                  {
                    title: 'Copies on',
                    cell: ({ hosts }) =>
                      listed(
                        hosts.map((unit) => atlas.name(unit)),
                        HOSTS_NAMED,
                      ),
                  },
                ]}
                onSelect={({ hosts }) => mapState.show(hosts)}
                isSelected={({ hosts }) => mapState.focus?.vertices === hosts}
              />
            )}
            <div className="row">
              <p className="help grow" role="status">
                {total > FILES_PER_PAGE && `${formatNumber(offset + 1)} to ${formatNumber(offset + files.length)} of `}
                {counted(total, 'file')}
              </p>
              {total > FILES_PER_PAGE && (
                <>
                  <Button look="quiet" disabled={offset === 0} onClick={() => turn(-1)}>
                    Previous
                  </Button>
                  <Button look="quiet" disabled={offset + FILES_PER_PAGE >= total} onClick={() => turn(1)}>
                    Next
                  </Button>
                </>
              )}
            </div>
          </>
        )}
      </Loaded>
    </Section>
  );
}
