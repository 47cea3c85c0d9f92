package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * A network with one more link past each stretch of computers that have two links each. It carries what the stretch's
 * narrowest link does, so a flow that neither starts nor ends inside may take it instead. A way around a ring of n
 * computers then has O(√n) links.
 */
final class Shortcuts {
    private static final int NONE = -1;

    private final Graph original;
    private final Graph graph;
    private final long[] capacities;

    /** The stretch that each computer is inside of. Stretch {@code s} has the {@code s}-th of the added links. */
    private final int[] stretchOf;

    private final BitSet opened = new BitSet();
    private final IntList starts = new IntList();
    private final IntList ends = new IntList();
    private final IntList narrowest = new IntList();

    /** Each stretch has {@code length} computers inside. */
    Shortcuts(Graph original, long[] originalCapacities, int length) {
        this.original = original;
        stretchOf = new int[original.vertexCount()];
        Arrays.fill(stretchOf, NONE);
        BitSet walked = new BitSet();
        // The second round finds the rings that have no junction to start from.
        for (boolean junctions : new boolean[] {true, false}) {
            for (int v = 0; v < stretchOf.length; v++) {
                if (junctions == (original.degree(v) != 2) && !walked.get(v)) {
                    walked.set(v);
                    for (int arc = original.firstArc(v); arc < original.endArc(v); arc++) {
                        follow(v, original.edge(arc), walked, originalCapacities, length);
                    }
                }
            }
        }
        int links = original.edgeCount();
        graph = starts.isEmpty() ? original : original.withEdges(starts.toArray(), ends.toArray());
        capacities = IntStream.range(0, graph.edgeCount())
                .mapToLong(link -> originalCapacities[link < links ? link : narrowest.get(link - links)])
                .toArray();
    }

    private void follow(int junction, int firstLink, BitSet walked, long[] widths, int length) {
        IntList inside = new IntList();
        int start = junction;
        int link = firstLink;
        int narrow = link;
        for (int v = original.opposite(link, start); original.degree(v) == 2 && !walked.get(v); ) {
            walked.set(v);
            int arc = original.firstArc(v);
            link = original.edge(original.edge(arc) == link ? arc + 1 : arc);
            if (inside.size() == length) {
                IntStream.of(inside.toArray()).forEach(member -> stretchOf[member] = starts.size());
                starts.add(start);
                ends.add(v);
                narrowest.add(narrow);
                inside.clear();
                start = v;
                narrow = link;
            } else {
                inside.add(v);
                narrow = widths[link] < widths[narrow] ? link : narrow;
            }
            v = original.opposite(link, v);
        }
    }

    /** The original links keep their numbers. */
    Graph graph() {
        return graph;
    }

    long[] capacities() {
        return capacities;
    }

    /** Makes all flows go through the stretch of this computer, and not past it. */
    void open(int computer) {
        if (stretchOf[computer] != NONE) {
            opened.set(stretchOf[computer]);
        }
    }

    /** Whether a flow between {@code a} and {@code b} may take a link to {@code next}: a stretch or its shortcut, never both. */
    boolean allows(int link, int next, int a, int b) {
        boolean isShortcut = link >= original.edgeCount();
        int stretch = isShortcut ? link - original.edgeCount() : stretchOf[next];
        return stretch == NONE
                || isShortcut != (stretch == stretchOf[a] || stretch == stretchOf[b] || opened.get(stretch));
    }
}
