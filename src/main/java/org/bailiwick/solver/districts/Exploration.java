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

    /** Steps in which a search for the least deviation only seeks a compact plan to start from. */
    private static final int SHAPING_STEPS = 4;

    private final Region map;
    private final int[] start;
    private final boolean levelling;
    private final boolean many;
    private final Comparator<Plan> ranking;
    private final List<Plan> plans = new ArrayList<>();
    private @Nullable Plan current;
    private @Nullable Plan best;
    private @Nullable Plan closest;

    /** The current plan as it was when it last gained, and the attempts since. */
    private @Nullable Plan lastGain;

    private long fruitless;
    private int beginnings;

    Exploration(DistrictTask task, Region map) {
        this.map = map;
        start = task.start();
        many = task.districtCount() > Lane.MANY_DISTRICTS;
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
        if (fruitless > (long) (many ? 5 : 25) * map.districtCount()) {
            // Plans of many districts are given up before they are polished, so every third turn goes to the best.
            current = many && beginnings % 3 == 2 ? best : null;
            beginnings += current == null ? 0 : 1;
            lastGain = null;
            fruitless = 0;
        }
    }

    /** Among many districts some small gain is always left, and only another layout brings a large one. */
    private boolean gains(Plan after, Plan before) {
        return after.excess(map.bounds()) < before.excess(map.bounds())
                || (levelling && after.spread() < before.spread())
                || after.cost() < before.cost() * (1 - (many ? 1.5e-3 : 1e-6));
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
