package org.bailiwick.solver.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.stream.IntStream;

/**
 * A model with its costs and rows brought into the range where an engine's absolute tolerances are apt. Every factor is
 * a power of two, so scaling loses nothing.
 */
final class ScaledModel {
    /** Numbers whose largest lies from 1 to this may go to the engine as they are. */
    private static final double LARGEST_PLAIN = 1e7;

    /** Otherwise the largest becomes about two to this power. */
    private static final int SCALED_EXPONENT = 20;

    /** The engine may take two costs for equal that differ by this much. */
    private static final double ENGINE_TOLERANCE = 1e-7;

    /** Costs in whole numbers are told apart when that tolerance comes to less than this. */
    private static final double WHOLE_TOLERANCE = 0.01;

    /** A choice this many times dearer than the plan in hand is ruled out, so that it does not set the scale. */
    private static final double HOPELESS = 1024;

    private final MPModelProto.Builder model;
    /** No solution costs less, whatever the rows say. */
    private final double floor;

    private final boolean wholeCosts;
    private final double scale;

    /** {@code inHand} is the cost of a known solution, or infinity. {@code finest} scales even costs that are in range. */
    ScaledModel(MPModelProto original, double inHand, boolean finest) {
        model = original.toBuilder();
        floor = original.getVariableList().stream()
                .mapToDouble(ScaledModel::leastCost)
                .sum();
        ruleOutAbove(HOPELESS * (inHand - floor + Gate.PRECISION * Math.abs(floor)));
        wholeCosts = model.getVariableBuilderList().stream().allMatch(ScaledModel::hasWholeCost);
        double largest = model.getVariableBuilderList().stream()
                .mapToDouble(variable -> Math.abs(variable.getObjectiveCoefficient()))
                .max()
                .orElse(0);
        scale = finest ? finestScale(largest) : scaleFor(largest);
        for (MPVariableProto.Builder variable : model.getVariableBuilderList()) {
            variable.setObjectiveCoefficient(scale * variable.getObjectiveCoefficient());
        }
        model.getConstraintBuilderList().forEach(ScaledModel::scaleRow);
    }

    MPModelProto proto() {
        return model.build();
    }

    /** What the costs were multiplied by. */
    double scale() {
        return scale;
    }

    /** Whether the engine tells costs apart finely enough to prove that nothing is cheaper than this. */
    boolean resolves(double cost) {
        double tolerance = ENGINE_TOLERANCE / scale;
        return cost <= floor
                || tolerance <= (wholeCosts ? WHOLE_TOLERANCE : 0)
                || tolerance <= Gate.PRECISION * Math.abs(cost);
    }

    /** A bound of the engine's that still holds if it was mistaken about the cost of every variable. */
    double withMargin(double bound) {
        return Math.max(floor, bound - model.getVariableCount() * ENGINE_TOLERANCE / scale);
    }

    private static double leastCost(MPVariableProto variable) {
        double cost = variable.getObjectiveCoefficient();
        return cost == 0 ? 0 : Math.min(cost * variable.getLowerBound(), cost * variable.getUpperBound());
    }

    private static boolean hasWholeCost(MPVariableProto.Builder variable) {
        double cost = variable.getObjectiveCoefficient();
        return cost == 0 || (variable.getIsInteger() && cost == Math.rint(cost));
    }

    private void ruleOutAbove(double dearest) {
        for (MPVariableProto.Builder variable : model.getVariableBuilderList()) {
            if (variable.getIsInteger()
                    && variable.getLowerBound() == 0
                    && variable.getObjectiveCoefficient() > Math.max(0, dearest)) {
                variable.setUpperBound(0).setObjectiveCoefficient(0);
            }
        }
    }

    private static void scaleRow(MPConstraintProto.Builder row) {
        double factor = scaleFor(IntStream.range(0, row.getCoefficientCount())
                .mapToDouble(term -> Math.abs(row.getCoefficient(term)))
                .max()
                .orElse(0));
        for (int term = 0; term < row.getCoefficientCount(); term++) {
            row.setCoefficient(term, factor * row.getCoefficient(term));
        }
        row.setLowerBound(factor * row.getLowerBound()).setUpperBound(factor * row.getUpperBound());
    }

    private static double scaleFor(double largest) {
        return largest >= 1 && largest <= LARGEST_PLAIN ? 1 : finestScale(largest);
    }

    private static double finestScale(double largest) {
        int exponent = Math.min(Double.MAX_EXPONENT, SCALED_EXPONENT - Math.getExponent(largest));
        return largest == 0 ? 1 : Math.scalb(1.0, exponent);
    }
}
