package org.bailiwick.solver.territories;

import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/** Finds what a connected territory would lose with one place, by looking only near that place. */
final class Branches {
    private final Memberships memberships;
    private final Graph graph;
    private final int[] seenBy;
    private int searches;

    /** How the search of one piece ended. */
    private enum Piece {
        CUT_OFF,
        LARGE,
        JOINS_EARLIER
    }

    Branches(Memberships memberships, Graph graph) {
        this.memberships = memberships;
        this.graph = graph;
        seenBy = new int[graph.vertexCount()];
    }

    /**
     * The place and the members that reach the center only through it. It is empty if searches of {@code sight}
     * members each leave that open.
     */
    int[] of(int center, int place, int sight) {
        int firstSearch = searches + 1;
        IntList branch = new IntList();
        branch.add(place);
        int largePieces = 0;
        for (int arc = graph.firstArc(place); arc < graph.endArc(place); arc++) {
            int start = graph.head(arc);
            if (memberships.holds(center, start) && seenBy[start] < firstSearch) {
                IntList piece = new IntList();
                piece.add(start);
                Piece end = explore(center, place, piece, firstSearch, sight);
                if (end == Piece.CUT_OFF) {
                    IntStream.of(piece.toArray()).forEach(branch::add);
                } else if (end == Piece.LARGE && ++largePieces > 1) {
                    return new int[0];
                }
            }
        }
        return branch.toArray();
    }

    /** The piece with the center counts as large. */
    private Piece explore(int center, int without, IntList piece, int firstSearch, int sight) {
        int search = ++searches;
        seenBy[piece.get(0)] = search;
        for (int i = 0; i < piece.size(); i++) {
            if (i == sight) {
                return Piece.LARGE;
            }
            int member = piece.get(i);
            for (int arc = graph.firstArc(member); arc < graph.endArc(member); arc++) {
                int next = graph.head(arc);
                if (next != without && seenBy[next] != search && memberships.holds(center, next)) {
                    if (seenBy[next] >= firstSearch) {
                        return Piece.JOINS_EARLIER;
                    }
                    seenBy[next] = search;
                    piece.add(next);
                }
            }
        }
        return seenBy[memberships.model().centers()[center]] == search ? Piece.LARGE : Piece.CUT_OFF;
    }
}
