package org.bailiwick.solver.districts.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * What the two neighborhood searches work on from step to step. Both improve the current plan, and their gains are joined after each
 * step. When it has resisted long enough, they begin a new one.
 */
public final class RestartPolicy {

    private final Region map;
    private final int[] start;
    private final boolean levelling;
    private final Comparator<Plan> ranking;
    private final List<Plan> plans = new ArrayList<>();
    private @Nullable Plan current;
    private @Nullable Plan best;
    private @Nullable Plan closest;

    /** The current plan as it was when it last gained, and the attempts since. */
    private @Nullable Plan lastGain;

    private long fruitless;
    private int beginnings;

    /** @param levelling whether the least deviation comes before the price */
    public RestartPolicy(Region map, int[] start, boolean levelling) {
        this.map = map;
        this.start = start;
        this.levelling = levelling;
        ranking = Comparator.<Plan>comparingLong(plan -> plan.excess(map.bounds()))
                .thenComparingLong(plan -> levelling ? plan.spread() : 0)
                .thenComparingDouble(Plan::cost);
    }

    public NeighborhoodSearch newSearch(SearchContext context) {
        return new NeighborhoodSearch(map, ranking, context);
    }

    /** What a search does in this step. */
    public Callable<NeighborhoodSearch.Progress> job(NeighborhoodSearch search, long step, long quota) {
        Plan plan = current;
        if (plan == null) {
            int[] sketch = beginnings % SearchTuning.START_PLAN_TURN == 0
                    ? start
                    : map.units().home();
            return () -> search.begin(sketch, quota);
        }
        boolean level = levelling && step >= SearchTuning.SHAPING_STEPS && plan.excess(map.bounds()) == 0;
        return () -> level ? search.level(plan, quota) : search.improve(plan, quota);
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
            plans.add(0, plans.get(0).crossedWith(plans.get(1), map.bounds()));
        }
        plans.forEach(this::offer);
        beginnings += current == null ? 1 : 0;
        current = plans.stream().min(ranking).orElse(null);
        plans.clear();
        if (current != null && (lastGain == null || gains(current, lastGain))) {
            lastGain = current;
            fruitless = 0;
        }
        if (fruitless > SearchTuning.PATIENCE.of(map.districtCount()) * map.districtCount()) {
            boolean bestsTurn = (beginnings + 1) % SearchTuning.BEST_PLAN_TURN == 0;
            current = bestsTurn && map.districtCount() > SearchTuning.MANY_DISTRICTS ? best : null;
            beginnings += current == null ? 0 : 1;
            lastGain = null;
            fruitless = 0;
        }
    }

    private boolean gains(Plan after, Plan before) {
        return after.excess(map.bounds()) < before.excess(map.bounds())
                || (levelling && after.spread() < before.spread())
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

    @Nullable
    public Plan bestValid() {
        return best != null && best.excess(map.bounds()) == 0 ? best : null;
    }

    /** The plan whose worst district is nearest to its bounds. */
    @Nullable
    public Plan closest() {
        return closest;
    }
}
