package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Report;
import org.bailiwick.model.Report.Cell;
import org.bailiwick.model.Status;
import org.bailiwick.solver.replicas.Cover;

/**
 * The best placement for every demand that all computers share. A placement stays best until the demand passes the
 * least bandwidth that it delivers, so the curve is walked from one step to the next.
 */
final class DemandCurve {
    /** Up to this many computers every step is found; beyond, about {@link #SAMPLES} of them. */
    private static final int MOST_FOR_EVERY_STEP = 500;

    private static final int SAMPLES = 24;

    private final ReplicaInput input;
    private final Budget budget;
    private final Cover cover;
    private final List<Step> steps = new ArrayList<>();

    /** The placement is best for the demands from {@code least} to {@code most}. */
    private record Step(long least, double most, Cover.Placement placement) {}

    DemandCurve(ReplicaInput input, Cover.Factory covers, Budget budget) {
        this.input = input;
        this.budget = budget;
        cover = covers.on(input.network(), Long.MAX_VALUE, budget);
    }

    Report report() {
        String ending;
        try {
            ending = walk();
        } catch (Cover.OutOfTime stopped) {
            ending = " The time ran out before the end of the curve.";
        }
        String summary = "What it takes to give every computer the same bandwidth, each reading alone."
                + (isSampled() ? " The network is large, so steps between the rows are left out." : "") + ending;
        return new Report(
                summary,
                input.countsReplicas()
                        ? List.of("Demand", "Up to", "Replicas", "Status")
                        : List.of("Demand", "Up to", "Replicas", input.objectiveLabel(), "Status"),
                steps.stream().map(this::row).toList(),
                new Report.Chart(0, 2));
    }

    /** Returns a sentence on why the curve ends early, if it does. */
    private String walk() {
        long[] totals = input.network().totals();
        Arrays.sort(totals);
        long[] demands = new long[totals.length];
        long demand = 1;
        for (int round = 0; budget.allowsStep(round); round++) {
            Arrays.fill(demands, demand);
            if (!(cover.place(demands, input.hosting()) instanceof Cover.Placement placement)) {
                return " No placement delivers " + Bandwidth.format((double) demand) + " or more.";
            }
            budget.report("walking the curve", placement.cost(), Double.NaN);
            double most = Arrays.stream(cover.supply(placement.hosts(), placement.replicaOf())
                            .bitsPerSecond())
                    .min()
                    .orElseThrow();
            add(new Step(demand, most, placement));
            if (Double.isInfinite(most)) {
                return "";
            }
            long sample = totals[(int) ((totals.length - 1L) * Math.min(round, SAMPLES) / SAMPLES)];
            demand = Math.max(Math.max(demand, (long) most), isSampled() ? sample : 0) + 1;
        }
        throw new Cover.OutOfTime();
    }

    private void add(Step step) {
        int last = steps.size() - 1;
        if (last >= 0 && figures(steps.get(last)).equals(figures(step))) {
            steps.set(last, new Step(steps.get(last).least(), step.most(), step.placement()));
        } else {
            steps.add(step);
        }
    }

    private boolean isSampled() {
        return input.dataset().size() > MOST_FOR_EVERY_STEP;
    }

    /** A step starts one bit per second above the last, which would read like the same figure. */
    private Report.Row row(Step step) {
        List<Cell> cells = new ArrayList<>();
        cells.add(new Cell("above " + Bandwidth.format((double) (step.least() - 1)), (double) step.least()));
        cells.add(Cell.of(step.most(), Quantity.BANDWIDTH));
        cells.addAll(figures(step));
        return new Report.Row(cells, step.placement().hosts(), new int[0]);
    }

    private List<Cell> figures(Step step) {
        Cover.Placement placement = step.placement();
        Cell replicas = Cell.of(placement.hosts().length, Quantity.NUMBER);
        Cell status = Cell.of((placement.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE).toString());
        return input.countsReplicas()
                ? List.of(replicas, status)
                : List.of(replicas, Cell.of(placement.cost(), Quantity.NUMBER), status);
    }
}
