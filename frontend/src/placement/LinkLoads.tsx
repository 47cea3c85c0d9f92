import { useMemo } from 'react';
import type { LinkLoad } from '../api/types';
import { utilization } from '../map/loads';
import { useWorkbench } from '../plans/workbench';
import { formatBandwidth, formatShare } from '../text/numbers';
import { Section } from '../ui/Section';
import { Table } from '../ui/Table';

/** What the links carry while all read at once, the fullest first. */
export function LinkLoads({ loads }: { loads: readonly LinkLoad[] }) {
  const { atlas, mapState } = useWorkbench();
  const rows = useMemo(() => loads.toSorted((one, other) => utilization(other) - utilization(one)), [loads]);
  if (rows.length === 0) return null;
  return (
    <Section title="Fullest links">
      <Table
        label="Fullest links"
        rows={rows}
        pageSize={5}
        columns={[
          { title: 'Link', cell: ({ from, to }) => `${atlas.name(from)} → ${atlas.name(to)}` },
          { title: 'Carries', numeric: true, cell: ({ bitsPerSecond }) => formatBandwidth(bitsPerSecond) },
          { title: 'Of', numeric: true, cell: ({ capacity }) => formatBandwidth(capacity) },
          { title: 'Load', numeric: true, cell: (load) => formatShare(utilization(load)) },
        ]}
        onSelect={({ edge }) => mapState.show([], [edge])}
        isSelected={({ edge }) => mapState.focus?.edges.length === 1 && mapState.focus.edges[0] === edge}
      />
    </Section>
  );
}
