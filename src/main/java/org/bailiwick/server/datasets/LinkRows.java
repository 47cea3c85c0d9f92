package org.bailiwick.server.datasets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.bailiwick.model.Edges;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.server.store.Bulk;

/** Moves the physical links of networks in and out of the table edge_links. */
final class LinkRows {
    private record Row(int edge, String id, long capacity, double length, String risk) {}

    private LinkRows() {}

    /** Stores the chosen links under the numbers of their edges' rows. */
    static void store(Bulk bulk, long dataset, PhysicalLinks links, int[] chosen, int[] edgeNumbers) {
        int first = ((Number) EdgeEntity.getEntityManager()
                        .createNativeQuery("SELECT coalesce(max(link) + 1, 0) FROM edge_links WHERE dataset_id = ?1")
                        .setParameter(1, dataset)
                        .getSingleResult())
                .intValue();
        bulk.insert(
                "edge_links", "dataset_id, link, edge, code, length, risk, capacity", chosen.length, (index, row) -> {
                    int link = chosen[index];
                    row.bigint(dataset).integer(first + index).integer(edgeNumbers[links.edges()[link]]);
                    row.text(links.ids().get(link))
                            .number(links.lengths()[link])
                            .text(links.risks().get(link));
                    if (links.capacities()[link] == Edges.NO_CAPACITY) {
                        row.missing();
                    } else {
                        row.bigint(links.capacities()[link]);
                    }
                });
    }

    /**
     * The edges with their stored links. Where some have none, each of those is one link.
     *
     * @param edited whether links go in the order of their edges, so that a changed one keeps its place
     */
    static Edges attach(Bulk bulk, long dataset, Edges edges, RowNumbers edgeNumbers, boolean edited) {
        List<Row> rows = new ArrayList<>();
        BitSet listed = new BitSet();
        bulk.select(Bulk.Source.EDGE_LINKS, dataset, "edge, code, capacity, length, risk", (index, row) -> {
            int edge = edgeNumbers.indexOf(row.integer("edge"));
            if (edge >= 0) {
                listed.set(edge);
                long capacity = row.isNull("capacity") ? Edges.NO_CAPACITY : row.bigint("capacity");
                rows.add(new Row(edge, row.text("code"), capacity, row.number("length"), row.text("risk")));
            }
        });
        if (rows.isEmpty()) {
            return edges;
        }
        for (int e = listed.nextClearBit(0); e < edgeNumbers.count(); e = listed.nextClearBit(e + 1)) {
            rows.add(new Row(e, edges.id(e), edges.capacities()[e], edges.lengths()[e], ""));
        }
        if (edited) {
            rows.sort(Comparator.comparingInt(Row::edge));
        }
        return edges.withPhysicalLinks(new PhysicalLinks(
                rows.stream().mapToInt(Row::edge).toArray(),
                rows.stream().map(Row::id).toList(),
                rows.stream().mapToLong(Row::capacity).toArray(),
                rows.stream().mapToDouble(Row::length).toArray(),
                rows.stream().map(Row::risk).toList()));
    }
}
