package org.bailiwick.solver.districts.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.layout.LayoutSearch;
import org.bailiwick.solver.districts.splits.ClusterSketch;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * What the two neighborhood searches work on from step to step. Both improve the current plan, and their gains are
 * joined after each step. When it has resisted long enough, they begin a new one.
 */
public final class RestartPolicy {

    /** What comes before the price when valid plans are compared. */
    public enum Priority {
        NONE,
        LEAST_SPREAD,
        FEWEST_PARTS
    }

    private final int[] start;
    private final Priority priority;
    private final boolean suitsLayouts;
    private final Comparator<Plan> ranking;
    private final DistinctPlans distinct;
    private final List<Plan> plans = new ArrayList<>();

    /** Under a cap on splits, its price of a part changes from step to step. */
    private Region map;

    private @Nullable Plan current;
    private @Nullable Plan best;
    private @Nullable Plan closest;

    /** The current plan as it was when it last gained, and the attempts since. */
    private @Nullable Plan lastGain;

    private long fruitless;
    private int beginnings;

    /** The best plan as it was when the search last gave up on improving it. */
    private @Nullable Plan polished;

    public RestartPolicy(Region map, int[] start, Priority priority) {
        this.map = map;
        this.start = start;
        this.priority = priority;
        suitsLayouts = LayoutSearch.suits(map);
        ranking = beforePrice().thenComparingDouble(Plan::cost);
        distinct = new DistinctPlans(map.units().people(), ranking);
    }

    private Comparator<Plan> beforePrice() {
        return Comparator.<Plan>comparingLong(plan -> plan.excess(map.bounds()))
                .thenComparingDouble(Plan::shortfall)
                .thenComparingLong(plan -> switch (priority) {
                    case NONE -> 0;
                    case LEAST_SPREAD -> plan.spread();
                    case FEWEST_PARTS -> plan.parts();
                });
    }

    /** As the ranking, but a split that is saved under a cap has its price, as it may gain more elsewhere. */
    private Comparator<Plan> workingOrder() {
        Region priced = map;
        return beforePrice().thenComparingDouble(plan -> plan.fitness(priced).cost());
    }

    /** What a search does in this step. */
    public Callable<NeighborhoodSearch.Progress> job(SearchContext context, long step, long quota) {
        double freeChance = priority == Priority.FEWEST_PARTS
                ? SearchTuning.FREE_CHANCE_FOR_FEWEST
                : SearchTuning.FREE_CHANCE_UNDER_CAP;
        NeighborhoodSearch search = new NeighborhoodSearch(map, workingOrder(), freeChance, context);
        Plan plan = current;
        if (plan == null) {
            int[] sketch = beginnings % SearchTuning.START_PLAN_TURN == 0
                    ? start
                    : map.units().home();
            Beginning beginning = new Beginning(sketch, clusterWork(sketch), layoutSwaps(sketch));
            return () -> search.begin(beginning, quota);
        }
        boolean level =
                priority == Priority.LEAST_SPREAD && step >= SearchTuning.SHAPING_STEPS && plan.isValid(map.bounds());
        return () -> level ? search.level(plan, quota) : search.improve(plan, quota);
    }

    /** The first plan must come at once, so it has no layout search. */
    private int layoutSwaps(int[] sketch) {
        return suitsLayouts && beginnings > 0 && isBlank(sketch)
                ? Math.min(SearchTuning.MOST_SWAPS, SearchTuning.FIRST_SWAPS << Math.min(beginnings - 1, 20))
                : 0;
    }

    private static boolean isBlank(int[] sketch) {
        return IntStream.of(sketch).allMatch(label -> label < 0);
    }

    /** Under a cap, a given plan is tried first, and then clusters at least every other time. */
    private long clusterWork(int[] sketch) {
        boolean freeTurn = priority != Priority.FEWEST_PARTS
                && (!isBlank(sketch) ? beginnings % 2 == 0 : beginnings % 2 == 1 && bestValid() != null);
        return map.criteria().countsParts() && ClusterSketch.suits(map) && !freeTurn
                ? Math.min(SearchTuning.MOST_CLUSTER_WORK, SearchTuning.FIRST_CLUSTER_WORK << Math.min(beginnings, 20))
                : 0;
    }

    public Comparator<Plan> ranking() {
        return ranking;
    }

    /** Takes in what one search did in this step. */
    public void note(NeighborhoodSearch.Progress progress) {
        fruitless += progress.attempts();
        if (progress.plan() != null) {
            plans.add(progress.plan());
        }
    }

    public void endStep() {
        if (plans.size() == 2) {
            plans.add(0, plans.get(0).crossedWith(plans.get(1), map));
        }
        plans.forEach(this::offer);
        beginnings += current == null ? 1 : 0;
        Plan plan = plans.stream().min(workingOrder()).orElse(null);
        current = plan;
        plans.clear();
        if (plan == null) {
            return;
        }
        if (plan.isValid(map.bounds())) {
            distinct.offer(plan);
        }
        if (lastGain == null || gains(plan, lastGain)) {
            lastGain = plan;
            fruitless = 0;
        }
        adaptPartPrice(plan);
        // The first plan only fills the time until a layout is found.
        boolean stopgap = suitsLayouts && priority == Priority.NONE && beginnings == 1 && plan.isValid(map.bounds());
        if (stopgap || fruitless > SearchTuning.PATIENCE.of(map.districtCount()) * map.districtCount()) {
            restart(plan);
        }
    }

    /** The price of a part falls while the cap leaves room, and rises while it does not. */
    private void adaptPartPrice(Plan plan) {
        if (map.goals().isCapped() && priority != Priority.FEWEST_PARTS) {
            double factor = plan.parts() < map.goals().mostParts()
                    ? 1 / SearchTuning.PART_PRICE_STEP
                    : SearchTuning.PART_PRICE_STEP;
            double dearest = map.criteria().dearestSplit();
            double price = Math.max(
                    1e-6 * dearest, Math.min(dearest, factor * map.criteria().partPrice()));
            map = map.withCriteria(map.criteria().withPartPrice(price));
        }
    }

    private void restart(Plan resisting) {
        polished = best != null && beforePrice().compare(resisting, best) == 0 ? best : polished;
        boolean bestsTurn = (beginnings + 1) % SearchTuning.BEST_PLAN_TURN == 0;
        current = bestsTurn && map.districtCount() > SearchTuning.MANY_DISTRICTS ? best : null;
        beginnings += current == null ? 0 : 1;
        lastGain = null;
        fruitless = 0;
    }

    private boolean gains(Plan after, Plan before) {
        return beforePrice().compare(after, before) < 0
                || after.cost() < before.cost() * (1 - SearchTuning.LEAST_GAIN.of(map.districtCount()));
    }

    public void offer(Plan plan) {
        if (best == null || ranking.compare(plan, best) < 0) {
            best = plan;
        }
        if (closest == null || worstMiss(plan) < worstMiss(closest)) {
            closest = plan;
        }
    }

    private long worstMiss(Plan plan) {
        return IntStream.range(0, map.districtCount())
                .mapToLong(d -> map.bounds().excess(d, plan.people()[d]))
                .max()
                .orElseThrow();
    }

    /** Whether the search has worked on the shapes of its best plan until they resisted. */
    public boolean isBestPolished() {
        return best != null && best.equals(polished);
    }

    /** The best plan within the bounds, whether or not it meets the goals. */
    @Nullable
    public Plan bestBalanced() {
        return best != null && best.excess(map.bounds()) == 0 ? best : null;
    }

    @Nullable
    public Plan bestValid() {
        return best != null && best.isValid(map.bounds()) ? best : null;
    }

    /** Valid plans that are unlike the best one and each other, and nearly as good. */
    public List<Plan> alternatives() {
        Plan valid = bestValid();
        if (valid == null) {
            return List.of();
        }
        distinct.offer(valid);
        return distinct.rivalsOf(valid).stream()
                .filter(plan -> isNearInPriority(plan, valid))
                .toList();
    }

    private boolean isNearInPriority(Plan plan, Plan valid) {
        return switch (priority) {
            case NONE -> true;
            case LEAST_SPREAD -> (double) plan.spread() <= SearchTuning.DEAREST_ALTERNATIVE * (double) valid.spread();
            case FEWEST_PARTS -> plan.parts() <= valid.parts() + 1;
        };
    }

    /** The plan whose worst district is nearest to its bounds. */
    @Nullable
    public Plan closest() {
        return closest;
    }
}
