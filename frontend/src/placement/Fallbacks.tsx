import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { queries } from '../api/queries';
import { isRedrawn } from '../edit/changes';
import { ADVICE, SPOTLIGHT } from '../map/colors';
import { pairMark, pointMark } from '../map/marks';
import { useWorkbench } from '../plans/workbench';
import { chosenIn } from '../runs/choices';
import { formatNumber } from '../text/numbers';
import { listed } from '../text/words';
import { Button } from '../ui/Button';
import { Figures } from '../ui/Figures';
import { Section } from '../ui/Section';
import { Loaded } from '../ui/states';
import { Table } from '../ui/Table';
import { hostFailures, type HostFailure } from './hostFailures';

/** The server tries every failure anew to find the fallbacks. On a larger network it waits to be asked. */
const MOST_UNASKED = 500;
const HOSTS_NAMED = 3;

/** The kinds of failure that the solved version on screen survives, and each computer's fallbacks. */
function useFallbacks(isAsked: boolean) {
  const { at, atlas, version, problem, editor } = useWorkbench();
  const spec = problem?.parameters.find(({ name }) => name === 'survive');
  const survived = spec && version?.solve && !isRedrawn(editor) ? chosenIn(spec, version.parameters?.survive) : [];
  const isWanted = survived.length > 0 && (isAsked || atlas.size <= MOST_UNASKED);
  return { survived, isWanted, query: useQuery({ ...queries.clients(at), enabled: isWanted }) };
}

/** For a computer's card: where it turns after a failure. */
export function FallbacksOf({ unit }: { unit: number }) {
  const { atlas } = useWorkbench();
  const { survived, query } = useFallbacks(false);
  const client = survived.length > 0 ? query.data?.find(({ computer }) => computer === unit) : undefined;
  if (!client || client.fallbacks.length === 0) return null;
  return (
    <Figures look="facts" figures={[['Falls back on', client.fallbacks.map((host) => atlas.name(host)).join(', ')]]} />
  );
}

/** A row for each host. It shows on the map where the readers turn when that host fails. */
export function HostFailures() {
  const { atlas, mapState } = useWorkbench();
  const [isAsked, setAsked] = useState(false);
  const { survived, isWanted, query } = useFallbacks(isAsked);
  const rows = useMemo(
    () => hostFailures(query.data ?? []).map((row) => ({ ...row, failed: [row.host] })),
    [query.data],
  );
  if (!survived.includes('host') || (query.isSuccess && rows.length === 0)) return null;

  const marksOf = ({ host, readers }: HostFailure) => [
    ...readers.flatMap(({ computer, fallbacks }) =>
      fallbacks.map((to) => pairMark('bridge', atlas, [computer, to], ADVICE)),
    ),
    pointMark('ring', atlas.position(host), SPOTLIGHT, 'Fails'),
  ];
  const isShown = ({ failed }: (typeof rows)[number]) => mapState.focus?.vertices === failed;
  return (
    <Section title="If a host fails">
      {isWanted ? (
        <Loaded query={query} what="the fallbacks">
          {() => (
            <Table
              label="If a host fails"
              rows={rows}
              pageSize={6}
              columns={[
                { title: 'Host', cell: ({ host }) => atlas.name(host) },
                { title: 'Readers', numeric: true, cell: ({ readers }) => formatNumber(readers.length) },
                {
                  title: 'They turn to',
                  cell: ({ fallbacks }) =>
                    listed(
                      fallbacks.map((host) => atlas.name(host)),
                      HOSTS_NAMED,
                    ) || '–',
                },
              ]}
              onSelect={(row) =>
                mapState.setFocus(
                  isShown(row) ? null : { vertices: row.failed, edges: [], zoom: true, marks: marksOf(row) },
                )
              }
              isSelected={isShown}
            />
          )}
        </Loaded>
      ) : (
        <div>
          <Button onClick={() => setAsked(true)}>Work out the fallbacks</Button>
        </div>
      )}
    </Section>
  );
}
