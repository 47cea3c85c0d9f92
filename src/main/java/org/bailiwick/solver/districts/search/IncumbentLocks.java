package org.bailiwick.solver.districts.search;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.Hungarian;
import org.bailiwick.solver.districts.state.Point;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;

/** Locks that give each incumbent a district of their own for one attempt. A penalty alone seldom parts close neighbors. */
final class IncumbentLocks {
    private IncumbentLocks() {}

    /** Matches the incumbents to the nearest districts of the sketch. Where they are too many, the region stays as it is. */
    static Region apart(Region region, int[] sketch, SearchContext context) {
        RegionUnits units = region.units();
        double[] incumbents = units.tallies()[region.goals().incumbents()];
        int[] homes =
                IntStream.range(0, units.count()).filter(v -> incumbents[v] > 0).toArray();
        int[] free = IntStream.of(homes).filter(v -> units.lock()[v] == NONE).toArray();
        int[] open = IntStream.of(context.shuffled(region.districtCount()))
                .filter(d -> IntStream.of(homes).noneMatch(v -> units.lock()[v] == d))
                .toArray();
        if (free.length > open.length) {
            return region;
        }
        int[] lock = units.lock().clone();
        int[][] members = Groups.of(
                IntStream.range(0, lock.length)
                        .map(v -> lock[v] == NONE ? Math.max(NONE, sketch[v]) : lock[v])
                        .toArray(),
                region.districtCount());
        double[][] distances = new double[open.length][open.length];
        for (int column = 0; column < open.length; column++) {
            if (members[open[column]].length > 0) {
                Point middle = units.centroid(members[open[column]]);
                for (int row = 0; row < free.length; row++) {
                    distances[row][column] =
                            StrictMath.hypot(middle.x() - units.x()[free[row]], middle.y() - units.y()[free[row]]);
                }
            }
        }
        int[] columns = Hungarian.assign(distances);
        IntStream.range(0, free.length).forEach(row -> lock[free[row]] = open[columns[row]]);
        context.spend(units.count() + (long) open.length * open.length);
        return region.withLocks(lock);
    }
}
