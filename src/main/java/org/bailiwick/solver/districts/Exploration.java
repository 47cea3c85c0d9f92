package org.bailiwick.solver.districts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the lanes work on from step to step. Both improve the current plan, and their gains are joined after each
 * step. When it has resisted long enough, they begin a new one.
 */
final class Exploration {
    private static final int PATIENCE_PER_DISTRICT = 25;

    /** Steps in which a search for the least deviation only seeks a compact plan to start from. */
    private static final int SHAPING_STEPS = 4;

    private final Region map;
    private final int[] start;
    private final boolean levelling;
    private final Comparator<Plan> ranking;
    private final List<Plan> plans = new ArrayList<>();
    private @Nullable Plan current;
    private @Nullable Plan best;
    private @Nullable Plan closest;
    private long fruitless;
    private int beginnings;

    Exploration(DistrictTask task, Region map) {
        this.map = map;
        start = task.start();
        levelling = task.objective() == Objective.DEVIATION;
        ranking = Comparator.<Plan>comparingLong(plan -> plan.excess(map.bounds()))
                .thenComparingLong(plan -> levelling ? plan.spread() : 0)
                .thenComparingDouble(Plan::cost);
    }

    Lane newLane(Worker worker) {
        return new Lane(map, ranking, worker);
    }

    /** What a lane does in this step. */
    Callable<Lane.Progress> job(Lane lane, long step, long quota) {
        Plan plan = current;
        if (plan == null) {
            int[] sketch = beginnings % 4 == 0 ? start : map.units().home();
            return () -> lane.begin(sketch, quota);
        }
        boolean level = levelling && step >= SHAPING_STEPS && plan.excess(map.bounds()) == 0;
        return () -> level ? lane.level(plan, quota) : lane.improve(plan, quota);
    }

    Comparator<Plan> ranking() {
        return ranking;
    }

    /** Takes in what one lane did in this step. */
    void note(Lane.Progress lane) {
        fruitless += lane.attempts();
        if (lane.plan() != null) {
            plans.add(lane.plan());
        }
    }

    void endStep() {
        Plan before = current;
        if (plans.size() == 2) {
            plans.add(0, plans.get(0).crossedWith(plans.get(1), map.bounds()));
        }
        plans.forEach(this::offer);
        beginnings += before == null ? 1 : 0;
        Plan after = plans.stream().min(ranking).orElse(null);
        plans.clear();
        if (before == null || (after != null && gains(after, before))) {
            fruitless = 0;
        }
        current = fruitless > (long) PATIENCE_PER_DISTRICT * map.districtCount() ? null : after;
    }

    private boolean gains(Plan after, Plan before) {
        return after.excess(map.bounds()) < before.excess(map.bounds())
                || (levelling && after.spread() < before.spread())
                || after.cost() < before.cost() * (1 - 1e-6);
    }

    void offer(Plan plan) {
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
    Plan bestValid() {
        return best != null && best.excess(map.bounds()) == 0 ? best : null;
    }

    /** The plan whose worst district is nearest to its bounds. */
    @Nullable
    Plan closest() {
        return closest;
    }
}
