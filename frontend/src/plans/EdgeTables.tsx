import type { Span, Version } from '../api/types';
import { SPAN_COLORS } from '../map/colors';
import { formatNumber } from '../text/numbers';
import { capitalized } from '../text/words';
import { Table } from '../ui/Table';
import { TerritoryName } from './TerritoryTable';
import { useWorkbench } from './workbench';

/** The parts of an answer that lie on edges: stretches of line, and sites or cuts. */
export function EdgeTables({ version: { spans, sites, territories } }: { version: Version }) {
  const { atlas, mapState, noun } = useWorkbench();
  const pieces: { index: number; spans: Span[] }[] = [];
  for (const span of spans) (pieces[span.piece] ??= { index: span.piece, spans: [] }).spans.push(span);
  const points = sites.flatMap(({ edge, offset }) => (edge === null ? [] : { edge, offset, ends: atlas.ends(edge) }));
  const pointNoun = territories.length > 0 ? 'Site' : 'Cut';
  return (
    <>
      {pieces.length > 0 && (
        <Table
          label="Stretches of line"
          rows={Object.values(pieces)}
          columns={[
            {
              title: capitalized(noun),
              cell: ({ index }) => (
                <TerritoryName name={String(index + 1)} color={SPAN_COLORS[index % SPAN_COLORS.length] ?? ''} />
              ),
            },
            { title: 'Edges', numeric: true, cell: (piece) => formatNumber(piece.spans.length) },
            {
              title: 'Length',
              numeric: true,
              cell: (piece) =>
                formatNumber(piece.spans.reduce((sum, { start, end }) => sum + Math.abs(end - start), 0)),
            },
          ]}
          onSelect={(piece) =>
            mapState.show(
              [],
              piece.spans.map(({ edge }) => edge),
            )
          }
        />
      )}
      {points.length > 0 && (
        <Table
          label={`${pointNoun}s on edges`}
          rows={points}
          columns={[
            {
              title: `${pointNoun} on the way`,
              cell: ({ ends: [from, to] }) => `${atlas.name(from)} → ${atlas.name(to)}`,
            },
            { title: 'After', numeric: true, cell: ({ offset }) => formatNumber(offset) },
          ]}
          onSelect={({ edge }) => mapState.show([], [edge])}
        />
      )}
    </>
  );
}
