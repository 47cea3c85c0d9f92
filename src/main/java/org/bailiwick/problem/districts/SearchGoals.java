package org.bailiwick.problem.districts;

import static org.bailiwick.problem.districts.StatedGoals.least;
import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.Territory;
import org.bailiwick.score.LimitGauge;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.score.ShareBand;
import org.bailiwick.score.ShareCount;
import org.bailiwick.solver.districts.Objective;
import org.bailiwick.solver.districts.Preferences;
import org.bailiwick.solver.districts.goals.Goals;
import org.bailiwick.solver.districts.goals.PlanLimit;
import org.bailiwick.solver.districts.goals.ShareGoal;
import org.bailiwick.solver.districts.goals.SplitCap;
import org.jspecify.annotations.Nullable;

/**
 * Puts a request's groups, goals and limits in the search's terms. The search steers toward a cap on splits and toward
 * least counts of districts with a share. Every other limit becomes a test of the whole plan, so none is left out.
 */
final class SearchGoals {
    private final Setup setup;
    private final DistrictParameters wanted;
    private final Dataset map;
    private final List<ScoreLimit> limits;

    /** The limits whose greatest values cap the splits of the column that is kept together. */
    private final List<ScoreLimit> caps;

    private final @Nullable String column;

    SearchGoals(Setup setup) {
        this.setup = setup;
        wanted = setup.wanted();
        map = StatedGoals.counted(setup.request());
        limits = StatedGoals.limits(setup.request());
        List<ScoreLimit> possible = limits.stream()
                .filter(limit -> limit.score().equals("county-splits") && most(limit) >= 0 && canCapInhabitedParts())
                .toList();
        String kept = wanted.keepTogether() != null || possible.isEmpty()
                ? wanted.keepTogether()
                : possible.get(0).of();
        column = kept;
        caps = possible.stream()
                .filter(limit -> kept != null && resolved(limit.of()).equals(resolved(kept)))
                .toList();
    }

    private String resolved(@Nullable String name) {
        return map.requireColumn(Objects.requireNonNull(name), "splits").name();
    }

    /** A limit's greatest whole value; negative where it has none. */
    private static int most(ScoreLimit limit) {
        return limit.max() == null ? -1 : (int) Math.floor(limit.max() + ScoreLimit.ROUNDING);
    }

    /** The search counts parts in one way, and the objective counts the empty ones too. */
    private boolean canCapInhabitedParts() {
        return agreeOnEmptyUnits() && (wanted.objective() != Objective.SPLITS || hasNoEmptyUnit());
    }

    /** Scaling may round the least fractions of a person to nobody, whom the score still counts. */
    private boolean agreeOnEmptyUnits() {
        double[] own = map.populations(null);
        long[] balanced = setup.population().people();
        return IntStream.range(0, own.length).allMatch(v -> (own[v] > 0) == (balanced[v] > 0));
    }

    int[] groups() {
        boolean matter = splitCost() > 0 || cap() != null || wanted.objective() == Objective.SPLITS;
        return numbered(matter ? column : null);
    }

    double splitCost() {
        return wanted.keepTogether() == null && column != null ? 0 : wanted.splitCost();
    }

    Preferences preferences() {
        return new Preferences(
                wanted.thenTogether().stream().map(this::numbered).toList(),
                wanted.borderCost(),
                wanted.deviationCost());
    }

    private int[] numbered(@Nullable String name) {
        Column values = name == null ? null : map.requireColumn(name, "keepTogether");
        Map<String, Integer> numbers = new HashMap<>();
        int[] groups = new int[map.size()];
        for (int v = 0; v < groups.length; v++) {
            String group = values == null ? "" : values.text(v);
            numbers.putIfAbsent(group, numbers.size());
            groups[v] = group.isEmpty() ? NONE : numbers.getOrDefault(group, NONE);
        }
        return groups;
    }

    /** The lowest one. A cap on all parts holds the inhabited ones too. */
    private @Nullable SplitCap cap() {
        int inhabited = caps.stream().mapToInt(SearchGoals::most).min().orElse(-1);
        Integer all = wanted.maxSplits();
        if (all != null && (inhabited < 0 || all <= inhabited)) {
            return new SplitCap(all, true);
        }
        return inhabited < 0 ? null : new SplitCap(inhabited, hasNoEmptyUnit());
    }

    private boolean hasNoEmptyUnit() {
        return Arrays.stream(setup.population().people()).allMatch(people -> people > 0);
    }

    Goals goals(List<Bridge> bridges) {
        List<ShareGoal> shares = new ArrayList<>();
        List<PlanLimit> others = new ArrayList<>();
        for (ScoreLimit limit : limits) {
            Optional<ShareCount> count = ShareCount.of(limit, map);
            count.filter(any -> least(limit) > 0).ifPresent(some -> shares.add(shareGoal(some, least(limit))));
            boolean steered = count.isPresent() ? limit.max() == null : caps.contains(limit) && least(limit) <= 0;
            if (!steered) {
                LimitGauge gauge =
                        new LimitGauge(limit, map, bridges, setup.request().roundness());
                others.add(labels -> gauge.shortfall(districts(labels)));
            }
        }
        SplitCap cap = cap();
        if (cap != null && !cap.countsEmptyParts() && wanted.maxSplits() != null) {
            others.add(splitsOfAllParts(wanted.maxSplits()));
        }
        return new Goals(cap, shares, StatedGoals.homes(wanted, map), others);
    }

    private static ShareGoal shareGoal(ShareCount count, int districts) {
        ShareBand band = count.band();
        return new ShareGoal(count.part(), count.whole(), band.low(), band.high(), band::qualifies, districts);
    }

    private PlanLimit splitsOfAllParts(int most) {
        int[] groups = groups();
        return labels -> {
            int splits = Grouping.splits(groups, Groups.of(labels, setup.specs().size())).values().stream()
                    .mapToInt(holders -> holders.size() - 1)
                    .sum();
            return (double) Math.max(0, splits - most) / most;
        };
    }

    private List<Territory> districts(int[] labels) {
        int[][] members = Groups.of(labels, setup.specs().size());
        return IntStream.range(0, members.length)
                .mapToObj(d -> new Territory("", setup.specs().get(d).center, members[d]))
                .toList();
    }
}
