package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.districts.DistrictSpecs.DistrictSpec;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.Objective;

/**
 * A request with its names resolved and its nonsense refused.
 *
 * @param planLabels each unit's index in the starting plan, or NONE
 * @param locked the units that stay in that district
 */
record Setup(
        Request<DistrictParameters> request,
        ScaledPopulation population,
        List<DistrictSpec> specs,
        int[] planLabels,
        BitSet locked,
        Nests nests,
        ImpliedBounds implied) {
    static Setup of(Request<DistrictParameters> request) {
        DistrictParameters wanted = request.parameters();
        Dataset map = request.dataset();
        if (map.size() == 0) {
            throw new BadInputException("The map has no units. Give one that has some.");
        }
        ScaledPopulation population = ScaledPopulation.of(map.populations(wanted.population()));
        requireWhatTheObjectiveMeasures(request);
        StatedGoals.requireSense(wanted, map);
        StatedGoals.requireMeasurable(request);
        if (wanted.bridgeIslands() && Components.of(map.graph()).count() > 1) {
            map.positions();
        }
        int[] planLabels = Territory.labels(request.plan(), map.size());
        BitSet locked = lockedUnits(request, planLabels);
        List<DistrictSpec> specs = DistrictSpecs.of(request, planLabels, locked, population);
        Setup setup = new Setup(
                request,
                population,
                specs,
                planLabels,
                locked,
                Nests.of(wanted, map),
                ImpliedBounds.of(request, specs.size()));
        setup.commonRange().requireSense("a district");
        setup.specs.forEach(spec -> spec.range.or(setup.commonRange()).requireSense("district " + spec.name));
        return setup;
    }

    private static void requireWhatTheObjectiveMeasures(Request<DistrictParameters> request) {
        Dataset map = request.dataset();
        Objective objective = request.parameters().objective();
        if (objective == Objective.INERTIA && !map.footprints().hasPositions()) {
            try {
                map.positions();
            } catch (BadInputException missing) {
                throw new BadInputException(
                        missing.getMessage() + " Or choose the objective cut-edges, which needs none.", missing);
            }
        }
        if (objective == Objective.POLSBY_POPPER
                && (!Arrays.stream(map.footprints().area()).allMatch(area -> area > 0)
                        || Arrays.stream(map.footprints().perimeter()).anyMatch(Double::isNaN)
                        || Arrays.stream(map.edges().borders()).anyMatch(Double::isNaN))) {
            throw new BadInputException("Polsby-Popper needs the area and the borders of every unit. Use a map with"
                    + " polygons, or choose the objective cut-edges.");
        }
        if (objective == Objective.LEAST_CHANGE && request.plan().isEmpty()) {
            throw new BadInputException("The objective least-change needs a plan to change. Give a starting plan.");
        }
    }

    private static BitSet lockedUnits(Request<DistrictParameters> request, int[] planLabels) {
        DistrictParameters wanted = request.parameters();
        Dataset map = request.dataset();
        if (request.plan().isEmpty()
                && !(wanted.lockedUnits().isEmpty() && wanted.lockedDistricts().isEmpty())) {
            throw new BadInputException(
                    "Locks hold units in their districts of a starting plan. Give one, or remove the locks.");
        }
        int[] named = wanted.lockedUnits().stream()
                .mapToInt(id -> map.require(id, "locked unit"))
                .toArray();
        int[] unassigned =
                IntStream.of(named).filter(v -> planLabels[v] == NONE).toArray();
        if (unassigned.length > 0) {
            throw new BadInputException("Locked, but in no district of the starting plan: " + map.labels(unassigned)
                    + ". Assign or unlock them.");
        }
        List<String> names = request.plan().stream().map(Territory::name).toList();
        BitSet closed = new BitSet();
        for (String name : wanted.lockedDistricts()) {
            if (!names.contains(name)) {
                throw new BadInputException("The locked district \"" + name
                        + "\" is not in the starting plan. Choose from " + Words.list(names) + ".");
            }
            int[] members = request.plan().get(names.indexOf(name)).members();
            if (members.length == 0 || IntStream.of(members).anyMatch(v -> planLabels[v] != names.indexOf(name))) {
                throw new BadInputException("The locked district \"" + name
                        + "\" is empty or overlaps another. Draw it first, or unlock it.");
            }
            closed.set(names.indexOf(name));
        }
        BitSet locked = new BitSet();
        IntStream.of(named).forEach(locked::set);
        IntStream.range(0, map.size())
                .filter(v -> planLabels[v] != NONE && (wanted.keepAssigned() || closed.get(planLabels[v])))
                .forEach(locked::set);
        return locked;
    }

    Dataset map() {
        return request.dataset();
    }

    DistrictParameters wanted() {
        return request.parameters();
    }

    Range commonRange() {
        return new Range(wanted().min(), wanted().max());
    }

    /** Whether the tolerance alone sets every district's bounds. */
    boolean isBoundByTolerance() {
        return commonRange().isOpen() && specs.stream().allMatch(spec -> spec.range.isOpen()) && !isNarrowed();
    }

    DistrictTask task(List<Bridge> bridges) {
        int[] districtOfOrigin = new int[request.plan().size()];
        Arrays.fill(districtOfOrigin, DistrictTask.DISSOLVED);
        IntStream.range(0, specs.size())
                .filter(d -> specs.get(d).origin != NONE)
                .forEach(d -> districtOfOrigin[specs.get(d).origin] = d);
        int[] start = IntStream.of(planLabels)
                .map(origin -> origin == NONE ? NONE : districtOfOrigin[origin])
                .toArray();
        int[] locks = IntStream.range(0, start.length)
                .map(v -> locked.get(v) ? start[v] : NONE)
                .toArray();
        IntStream.range(0, specs.size())
                .filter(d -> specs.get(d).center != NONE)
                .forEach(d -> locks[specs.get(d).center] = d);
        Edges edges = map().edges().withBridges(bridges);
        SearchGoals goals = new SearchGoals(this);
        return new DistrictTask(
                edges.graph(),
                edges.borders(),
                map().footprints(),
                population.people(),
                population.scale(),
                rules(),
                wanted().objective(),
                Objects.requireNonNullElse(wanted().roundDistanceTo(), 0.0),
                start,
                locks,
                goals.groups(),
                goals.splitCost(),
                nests.labels(),
                goals.preferences(),
                goals.goals(bridges));
    }

    List<DistrictTask.Rule> rules() {
        return specs.stream().map(spec -> narrowed(rule(spec))).toList();
    }

    /** Whether a limit on a score leaves some district less room than the parameters do. */
    boolean isNarrowed() {
        return specs.stream().map(this::rule).anyMatch(rule -> !narrowed(rule).equals(rule));
    }

    private DistrictTask.Rule narrowed(DistrictTask.Rule rule) {
        Range range = implied.range();
        return new DistrictTask.Rule(
                range.min() == null ? rule.min() : Math.max(rule.min(), scaled(range.min(), RoundingMode.CEILING)),
                range.max() == null ? rule.max() : Math.min(rule.max(), scaled(range.max(), RoundingMode.FLOOR)),
                rule.center(),
                rule.closed());
    }

    private DistrictTask.Rule rule(DistrictSpec spec) {
        Range range = spec.range.or(commonRange());
        boolean closed = spec.origin != NONE && wanted().lockedDistricts().contains(spec.name);
        if (range.isOpen()) {
            return new DistrictTask.Rule(tolerated(-1), tolerated(1), spec.center, closed);
        }
        long min = range.min() == null ? 0 : scaled(range.min(), RoundingMode.CEILING);
        long max = range.max() == null ? Math.max(min, population.total()) : scaled(range.max(), RoundingMode.FLOOR);
        return new DistrictTask.Rule(min, max, spec.center, closed);
    }

    /** Anything above the whole population means the same, and is cut down so that sums stay small. */
    private long scaled(double people, RoundingMode inward) {
        BigDecimal exact = BigDecimal.valueOf(people).multiply(BigDecimal.valueOf(population.scale()));
        return exact.min(BigDecimal.valueOf(2 * population.total() + 1_000_000_000))
                .setScale(0, inward)
                .longValue();
    }

    /** The lower (-1) or upper (1) bound that the tolerance gives. */
    private long tolerated(int side) {
        BigDecimal total = BigDecimal.valueOf(population.total());
        BigDecimal count = BigDecimal.valueOf(specs.size());
        RoundingMode inward = side < 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
        if (wanted().tolerance() > 0) {
            BigDecimal factor =
                    BigDecimal.ONE.add(BigDecimal.valueOf(side * Math.min(wanted().tolerance(), specs.size())));
            return Math.max(0, total.multiply(factor).divide(count, 0, inward).longValue());
        }
        if (population.scale() == 1) {
            return total.divide(count, 0, side < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .longValue();
        }
        return Math.max(0, total.divide(count, 0, inward).longValue() + side * population.scale() / 2);
    }
}
