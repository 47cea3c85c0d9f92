package org.bailiwick.solver.districts;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Footprints;
import org.bailiwick.solver.districts.goals.Goals;
import org.bailiwick.solver.districts.state.RegionUnits;

/**
 * A map to divide into connected districts, and the rules. Districts are numbered by their place in {@code rules}.
 *
 * @param graph the neighbors, bridges included
 * @param borders metres of each edge; NaN where unknown
 * @param people each unit's population times {@code scale}
 * @param scale what makes fractional populations whole; 1 for whole ones
 * @param roundDistanceTo metres, or 0 for exact distances
 * @param start each unit's district in the starting plan, {@link #NONE} or {@link #DISSOLVED}
 * @param locks the district that each unit must be in, or {@link #NONE}. Given centers and the members of closed
 *     districts are locked.
 * @param groups the group, such as a county, that each unit should stay with, or {@link #NONE}
 * @param splitCost the share of one district's objective that is worth giving up to avoid one split of a group
 * @param nests each unit's part of a plan that no district may cross, such as its senate district; empty for none
 */
public record DistrictTask(
        Graph graph,
        double[] borders,
        Footprints footprints,
        long[] people,
        long scale,
        List<Rule> rules,
        Objective objective,
        double roundDistanceTo,
        int[] start,
        int[] locks,
        int[] groups,
        double splitCost,
        int[] nests,
        Preferences preferences,
        Goals goals) {
    /** No district, group or center. */
    public static final int NONE = RegionUnits.NONE;

    /** In the starting plan, a district that the new plan does not have. */
    public static final int DISSOLVED = RegionUnits.DISSOLVED;

    /**
     * What one district must be.
     *
     * @param min the least population, scaled
     * @param max the greatest population, scaled
     * @param center a unit, or {@link #NONE} to let the best member serve
     * @param closed whether it takes no units but its locked ones
     */
    public record Rule(long min, long max, int center, boolean closed) {}

    /** A task without nests, further preferences or goals. */
    public DistrictTask(
            Graph graph,
            double[] borders,
            Footprints footprints,
            long[] people,
            long scale,
            List<Rule> rules,
            Objective objective,
            double roundDistanceTo,
            int[] start,
            int[] locks,
            int[] groups,
            double splitCost) {
        this(
                graph,
                borders,
                footprints,
                people,
                scale,
                rules,
                objective,
                roundDistanceTo,
                start,
                locks,
                groups,
                splitCost,
                new int[0],
                Preferences.NONE,
                Goals.NONE);
    }

    public int unitCount() {
        return people.length;
    }

    public int districtCount() {
        return rules.size();
    }

    public long totalPeople() {
        return Arrays.stream(people).sum();
    }

    /** Whether borders or deviation have a price. */
    boolean weighsShapeOrBalance() {
        return preferences.borderCost() > 0 || preferences.deviationCost() > 0;
    }

    /** Whether one district could hold both ends of the edge, as far as nests and closed districts go. */
    public boolean isOpen(int edge) {
        int a = locks[graph.from(edge)];
        int b = locks[graph.to(edge)];
        boolean nested = nests.length == 0 || nests[graph.from(edge)] == nests[graph.to(edge)];
        return nested && (a == b || !(isClosed(a) || isClosed(b)));
    }

    private boolean isClosed(int district) {
        return district != NONE && rules.get(district).closed();
    }
}
