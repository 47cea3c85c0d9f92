package org.bailiwick.problem.districts;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.Request;
import org.jspecify.annotations.Nullable;

/** Checks a district plan against the request alone, with none of the search's code or its scaled numbers. */
final class DistrictChecker {
    private final Request<DistrictParameters> request;
    private final DistrictParameters wanted;
    private final Dataset map;
    private final Result result;
    private final List<Territory> districts;
    private final double[] people;
    private final PopulationBounds bounds;
    private final Checks checks;
    private final GoalRules goals;

    DistrictChecker(Request<DistrictParameters> request, Result result) {
        this.request = request;
        this.result = result;
        wanted = request.parameters();
        map = request.dataset();
        districts = result.territories();
        people = map.populations(wanted.population());
        bounds = new PopulationBounds(wanted, people, districts.size());
        checks = new Checks(map, result);
        goals = new GoalRules(request, districts, result.bridges());
    }

    List<String> faults() {
        return faults(true);
    }

    /** For the plan that came nearest to goals that it misses. */
    List<String> faultsApartFromGoals() {
        return faults(false);
    }

    private List<String> faults(boolean withGoals) {
        int count = Objects.requireNonNullElse(
                wanted.count(), Math.max(request.plan().size(), wanted.centers().size()));
        checks.require(districts.size() == count, "there are " + districts.size() + " districts, not " + count)
                .require(wanted.bridgeIslands() || result.bridges().isEmpty(), "it has bridges that nobody asked for")
                .partition()
                .centersInside()
                .connected();
        if (!checks.faults().isEmpty()) {
            return checks.faults();
        }
        checkPopulations();
        checkLocks();
        requireKept(goals.nesting());
        if (withGoals) {
            requireKept(goals.goals());
        }
        return checks.minimizes(objective()).faults();
    }

    private void requireKept(List<Verdict> verdicts) {
        verdicts.forEach(verdict -> checks.require(verdict.stands(), "it breaks a rule: " + verdict.sentence()));
    }

    private void checkPopulations() {
        Map<String, Range> byName = new HashMap<>(Range.byDistrict(wanted.districtBounds()));
        Map<String, Range> byCenter = new HashMap<>();
        wanted.centers().forEach(center -> byCenter.put(center.vertex(), new Range(center.min(), center.max())));
        for (Territory district : districts) {
            Range range = Objects.requireNonNullElse(byName.remove(district.name()), Range.OPEN)
                    .or(Objects.requireNonNullElse(byCenter.remove(map.id(district.center())), Range.OPEN))
                    .or(new Range(wanted.min(), wanted.max()));
            double population = PlanScores.total(people, district);
            checks.require(
                    bounds.fits(population, range),
                    district.name() + " has " + population + " people, outside its bounds");
        }
        checks.require(byName.isEmpty(), "no district is named " + byName.keySet())
                .require(byCenter.isEmpty(), "no district has its center at " + byCenter.keySet());
    }

    private void checkLocks() {
        @Nullable String[] before = names(request.plan());
        @Nullable String[] after = names(districts);
        Set<String> lockedUnits = Set.copyOf(wanted.lockedUnits());
        Set<String> lockedDistricts = new HashSet<>(wanted.lockedDistricts());
        int[] moved = IntStream.range(0, map.size())
                .filter(v -> !Objects.equals(before[v], after[v]))
                .filter(v -> (wanted.keepAssigned() && before[v] != null)
                        || lockedUnits.contains(map.id(v))
                        || lockedDistricts.contains(before[v])
                        || lockedDistricts.contains(after[v]))
                .toArray();
        checks.require(moved.length == 0, "moved in spite of a lock: " + map.labels(moved));
    }

    private @Nullable String[] names(List<Territory> plan) {
        int[] labels = Territory.labels(plan, map.size());
        @Nullable String[] names = new String[labels.length];
        for (int v = 0; v < labels.length; v++) {
            names[v] = labels[v] < 0 ? null : plan.get(labels[v]).name();
        }
        return names;
    }

    private double objective() {
        return switch (wanted.objective()) {
            case INERTIA -> districts.stream().mapToDouble(this::inertia).sum();
            case CUT_EDGES -> cutEdges();
            case DEVIATION -> withinFuzz(spread());
            case POLSBY_POPPER ->
                scores().territories().stream()
                        .mapToDouble(district -> district.polsbyPopper() == null ? 0 : 1 / district.polsbyPopper())
                        .average()
                        .orElseThrow();
            case LEAST_CHANGE -> withinFuzz(peopleMoved());
            case SPLITS -> goals.splits();
        };
    }

    private double withinFuzz(double recomputed) {
        double stated = result.objective().orElse(recomputed);
        return Math.abs(stated - recomputed) <= bounds.fuzz() ? stated : recomputed;
    }

    private PlanScores scores() {
        return PlanScores.of(map, districts, result.bridges(), wanted.population(), null);
    }

    private double inertia(Territory district) {
        double step = Objects.requireNonNullElse(wanted.roundDistanceTo(), 0.0);
        double inertia = 0;
        for (int v : district.members()) {
            double metres = map.footprints().distance(v, district.center());
            double kilometres = (step == 0 ? metres : Math.floor(metres / step + 0.5) * step) / 1000;
            inertia += people[v] * kilometres * kilometres;
        }
        return inertia;
    }

    private double cutEdges() {
        Graph graph = map.edges().withBridges(result.bridges()).graph();
        int[] labels = Territory.labels(districts, map.size());
        return (double) IntStream.range(0, graph.edgeCount())
                .filter(e -> labels[graph.from(e)] != labels[graph.to(e)])
                .count();
    }

    private double spread() {
        DoubleSummaryStatistics sizes = districts.stream()
                .mapToDouble(district -> PlanScores.total(people, district))
                .summaryStatistics();
        return sizes.getMax() - sizes.getMin();
    }

    private double peopleMoved() {
        @Nullable String[] before = names(request.plan());
        @Nullable String[] after = names(districts);
        return IntStream.range(0, map.size())
                .filter(v -> before[v] != null && !before[v].equals(after[v]))
                .mapToDouble(v -> people[v])
                .sum();
    }
}
