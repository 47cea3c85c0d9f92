package org.bailiwick.solver.districts.state;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * An assignment of units that changes one move at a time, in O(degree). For each district it lists the ends of cut
 * edges that lie in it: end {@code 2e} is at the {@code from} unit of edge {@code e}, and {@code 2e + 1} at the other.
 */
public final class MutablePartition {
    public final Region region;
    public final int[] label;
    public final long[] people;
    public final int[] memberCount;
    public final double[] perimeter;
    public final double[] area;

    /** A unit of each district that must stay for now because it serves as the center, or NONE. */
    public final int[] pinned;

    private final RegionUnits units;
    private final Graph graph;
    private final double[] border;
    private final IntList[] ends;
    private final int[] slotOfEnd;
    private final int[] unitAtEnd;

    public MutablePartition(Region region, int[] labels) {
        this.region = region;
        units = region.units();
        graph = units.graph();
        border = units.border();
        label = labels.clone();
        int count = region.districtCount();
        people = new long[count];
        memberCount = new int[count];
        perimeter = new double[count];
        area = new double[count];
        pinned = RegionUnits.filled(count, NONE);
        ends = new IntList[count];
        Arrays.setAll(ends, d -> new IntList());
        slotOfEnd = new int[2 * graph.edgeCount()];
        unitAtEnd = new int[slotOfEnd.length];
        for (int v = 0; v < label.length; v++) {
            tally(v, label[v], 1);
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            unitAtEnd[2 * e] = graph.from(e);
            unitAtEnd[2 * e + 1] = graph.to(e);
            int a = label[graph.from(e)];
            int b = label[graph.to(e)];
            if (a == b) {
                perimeter[a] -= 2 * border[e];
            } else {
                list(2 * e, a);
                list(2 * e + 1, b);
            }
        }
    }

    public int districtCount() {
        return people.length;
    }

    public IntList ends(int district) {
        return ends[district];
    }

    public int endCount() {
        return Arrays.stream(ends).mapToInt(IntList::size).sum();
    }

    /** The unit at an end. The unit across the edge is at {@code end ^ 1}. */
    public int unitAt(int end) {
        return unitAtEnd[end];
    }

    public boolean isMovable(int unit) {
        return units.lock()[unit] == NONE && pinned[label[unit]] != unit;
    }

    public boolean mayMove(int unit, int to) {
        return isMovable(unit) && region.permits(unit, to);
    }

    public boolean touches(int unit, int district) {
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            if (label[graph.head(arc)] == district) {
                return true;
            }
        }
        return false;
    }

    public double borderWith(int unit, int district) {
        double shared = 0;
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            shared += label[graph.head(arc)] == district ? border[graph.edge(arc)] : 0;
        }
        return shared;
    }

    /** By how much the borders between districts would grow if the unit moved. */
    public double lengthening(int unit, int from, int to) {
        double growth = 0;
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            int district = label[graph.head(arc)];
            growth += border[graph.edge(arc)] * ((district == from ? 1 : 0) - (district == to ? 1 : 0));
        }
        return growth;
    }

    /** The mean weight of the cut edges that have any, or 1 when there is none. */
    public double typicalBorder() {
        double total = 0;
        int weighty = 0;
        for (IntList some : ends) {
            for (int i = 0; i < some.size(); i++) {
                total += border[some.get(i) >> 1];
                weighty += border[some.get(i) >> 1] > 0 ? 1 : 0;
            }
        }
        return total > 0 ? total / weighty : 1;
    }

    public void move(int unit, int to) {
        int from = label[unit];
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            int edge = graph.edge(arc);
            int near = 2 * edge + (unitAtEnd[2 * edge] == unit ? 0 : 1);
            int across = label[graph.head(arc)];
            if (across == from) {
                perimeter[from] += 2 * border[edge];
                list(near ^ 1, from);
            } else {
                unlist(near, from);
            }
            if (across == to) {
                perimeter[to] -= 2 * border[edge];
                unlist(near ^ 1, to);
            } else {
                list(near, to);
            }
        }
        label[unit] = to;
        tally(unit, from, -1);
        tally(unit, to, 1);
    }

    private void tally(int unit, int district, int sign) {
        people[district] += sign * units.people()[unit];
        memberCount[district] += sign;
        perimeter[district] += sign * units.perimeter()[unit];
        area[district] += sign * units.area()[unit];
    }

    private void list(int end, int district) {
        slotOfEnd[end] = ends[district].size();
        ends[district].add(end);
    }

    private void unlist(int end, int district) {
        int last = ends[district].removeLast();
        if (last != end) {
            ends[district].set(slotOfEnd[end], last);
            slotOfEnd[last] = slotOfEnd[end];
        }
    }
}
