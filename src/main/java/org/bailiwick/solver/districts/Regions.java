package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Footprints;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Criteria;
import org.bailiwick.solver.districts.state.Point;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.jspecify.annotations.Nullable;

/** Puts a task into the terms of the search. */
final class Regions {
    private Regions() {}

    static Region of(DistrictTask task) {
        RegionUnits units = units(task);
        List<DistrictTask.Rule> rules = task.rules();
        @Nullable Point[] centers = new Point[rules.size()];
        for (int d = 0; d < centers.length; d++) {
            int center = rules.get(d).center();
            centers[d] = center == NONE ? null : units.position(center);
        }
        Bounds bounds = new Bounds(
                rules.stream().mapToLong(DistrictTask.Rule::min).toArray(),
                rules.stream().mapToLong(DistrictTask.Rule::max).toArray());
        return new Region(units, bounds, centers, criteria(task), false);
    }

    /** The map's units, less the edges that leave closed districts. */
    private static RegionUnits units(DistrictTask task) {
        Graph whole = task.graph();
        int n = task.unitCount();
        int[] open = IntStream.range(0, whole.edgeCount()).filter(task::isOpen).toArray();
        Graph graph = open.length == whole.edgeCount()
                ? whole
                : new Graph(
                        n,
                        IntStream.of(open).map(whole::from).toArray(),
                        IntStream.of(open).map(whole::to).toArray());
        boolean inMetres = task.objective() == Objective.POLSBY_POPPER;
        Footprints places = task.footprints().hasPositions() ? task.footprints() : HopLayout.of(whole);
        return new RegionUnits(
                graph,
                IntStream.of(open)
                        .mapToDouble(e -> inMetres ? task.borders()[e] : 1)
                        .toArray(),
                inMetres
                        ? task.footprints().perimeter()
                        : IntStream.range(0, n).mapToDouble(whole::degree).toArray(),
                inMetres ? task.footprints().area() : new double[n],
                places.x(),
                places.y(),
                task.people(),
                RegionUnits.filled(n, 1),
                task.locks(),
                task.objective() == Objective.LEAST_CHANGE ? task.start() : RegionUnits.filled(n, NONE),
                task.groups());
    }

    private static Criteria criteria(DistrictTask task) {
        Criteria.Kind kind = switch (task.objective()) {
            case INERTIA -> Criteria.Kind.INERTIA;
            case CUT_EDGES -> Criteria.Kind.CUT_EDGES;
            case POLSBY_POPPER -> Criteria.Kind.POLSBY_POPPER;
            case LEAST_CHANGE -> Criteria.Kind.LEAST_CHANGE;
            case DEVIATION, SPLITS ->
                task.footprints().hasPositions() ? Criteria.Kind.INERTIA : Criteria.Kind.CUT_EDGES;
        };
        int groupCount = IntStream.of(task.groups()).max().orElse(NONE) + 1;
        return new Criteria(
                kind,
                task.roundDistanceTo(),
                1.0 / (task.graph().edgeCount() + 1),
                0,
                Arrays.stream(Groups.of(task.groups(), groupCount))
                        .mapToInt(units -> units.length)
                        .toArray());
    }
}
