package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.jspecify.annotations.Nullable;

/** The best valid plan known. It trusts nobody: every plan is checked and measured here. */
final class Incumbent {
    private final ProofInput input;
    private final Points points;
    private int @Nullable [] plan;
    private int[] lastOffered = new int[0];
    private double value = Double.POSITIVE_INFINITY;

    Incumbent(ProofInput input, Points points) {
        this.input = input;
        this.points = points;
    }

    void offer(int[] offered) {
        if (offered.length != input.unitCount() || Arrays.equals(offered, lastOffered)) {
            return;
        }
        lastOffered = offered.clone();
        if (Arrays.stream(offered).anyMatch(district -> district < 0 || district >= input.districtCount())) {
            return;
        }
        int[][] members = Groups.of(offered, input.districtCount());
        if (isValid(offered, members)) {
            double measured = measure(offered, members);
            if (measured < value) {
                value = measured;
                plan = lastOffered;
            }
        }
    }

    int @Nullable [] plan() {
        return plan;
    }

    boolean exists() {
        return plan != null;
    }

    double value() {
        return value;
    }

    /** A plan counts as better only if it costs less than this. */
    double cutoff() {
        return value * (1 - Proof.TOLERANCE);
    }

    private boolean isValid(int[] labels, int[][] members) {
        for (int district = 0; district < members.length; district++) {
            long population = input.populationOf(members[district]);
            int center = input.centers()[district];
            if (members[district].length == 0
                    || population < input.min()[district]
                    || population > input.max()[district]
                    || (center != ProofInput.FREE && labels[center] != district)) {
                return false;
            }
        }
        return Components.using(input.graph(), edge -> !isCut(labels, edge)).count() == members.length;
    }

    private boolean isCut(int[] labels, int edge) {
        return labels[input.graph().from(edge)] != labels[input.graph().to(edge)];
    }

    private double measure(int[] labels, int[][] members) {
        return switch (input.goal()) {
            case INERTIA ->
                IntStream.range(0, members.length)
                        .mapToDouble(district -> inertia(members[district], input.centers()[district]))
                        .sum();
            case CUT_EDGES ->
                (double) IntStream.range(0, input.graph().edgeCount())
                        .filter(edge -> isCut(labels, edge))
                        .count();
            case DEVIATION -> {
                LongSummaryStatistics sizes =
                        Arrays.stream(members).mapToLong(input::populationOf).summaryStatistics();
                yield (double) (sizes.getMax() - sizes.getMin());
            }
            case ANY_PLAN -> 0;
        };
    }

    /**
     * The best center is the member nearest the centroid, unless rounding favours one close by. Those are tried only on
     * maps small enough for a proof.
     */
    private double inertia(int[] members, int center) {
        if (center != ProofInput.FREE) {
            return points.inertia(members, center);
        }
        Points.Centroid centroid = points.centroid(members);
        double[] offsets = Arrays.stream(members)
                .mapToDouble(unit -> points.squaredDistance(unit, centroid.x(), centroid.y()))
                .toArray();
        double least = points.inertia(members, members[Indices.ofLeast(offsets)]);
        for (int i = 0; i < members.length && points.size() <= InertiaSearch.MOST_UNITS; i++) {
            double exact = centroid.inertia() + centroid.people() * offsets[i];
            if (points.leastAfterRounding(exact, centroid.people()) < least) {
                least = Math.min(least, points.inertia(members, members[i]));
            }
        }
        return least;
    }
}
