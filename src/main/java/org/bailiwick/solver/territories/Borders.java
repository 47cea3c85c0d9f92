package org.bailiwick.solver.territories;

import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/** Moves places between territories so that all stay connected and every place keeps its limits. */
final class Borders {
    private static final int LEAST_SIGHT = 100;

    private final Memberships memberships;
    private final Graph graph;
    private final Branches branches;
    private final IntList movable = new IntList();

    Borders(Memberships memberships, Graph graph) {
        this.memberships = memberships;
        this.graph = graph;
        branches = new Branches(memberships, graph);
    }

    /** The places that one node could hand to another, cheapest on top, if the giver may fall apart. */
    MoveHeap between(int from, int to) {
        MoveHeap border = new MoveHeap();
        memberships.listMovable(from, to, movable);
        for (int i = 0; i < movable.size(); i++) {
            if (to == memberships.pool() || touches(to, movable.get(i))) {
                border.add(movable.get(i), memberships.costOfMove(from, to, movable.get(i)));
            }
        }
        return border;
    }

    private boolean touches(int center, int place) {
        for (int arc = graph.firstArc(place); arc < graph.endArc(place); arc++) {
            if (memberships.holds(center, graph.head(arc))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Hands over the cheapest places, each with the branch that hangs on it, and returns how many left the giver.
     *
     * @param overshoot by how many places a branch may exceed what is still wanted
     */
    int shift(int from, int to, int wanted, int overshoot) {
        MoveHeap border = between(from, to);
        int moved = 0;
        while (moved < wanted && !border.isEmpty()) {
            int place = border.topPlace();
            border.removeTop();
            int[] branch = movableBranch(from, to, place, wanted - moved + overshoot);
            for (int member : branch) {
                memberships.move(from, receiver(to, member), member);
            }
            for (int member : branch) {
                for (int arc = graph.firstArc(member); arc < graph.endArc(member); arc++) {
                    if (memberships.canMove(from, to, graph.head(arc))) {
                        border.add(graph.head(arc), memberships.costOfMove(from, to, graph.head(arc)));
                    }
                }
            }
            moved += branch.length;
        }
        return moved;
    }

    private int[] movableBranch(int from, int to, int place, int most) {
        if (!memberships.canMove(from, to, place)) {
            return new int[0];
        }
        if (from == memberships.pool()) {
            return new int[] {place};
        }
        int[] branch = branches.of(from, place, LEAST_SIGHT + most);
        boolean fits = branch.length <= most
                && IntStream.of(branch).allMatch(member -> memberships.canMove(from, receiver(to, member), member));
        return fits ? branch : new int[0];
    }

    /** A member of the branch that the taker holds already just loses a membership. */
    private int receiver(int to, int place) {
        return to != memberships.pool() && memberships.holds(to, place) ? memberships.pool() : to;
    }
}
