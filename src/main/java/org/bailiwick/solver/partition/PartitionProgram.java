package org.bailiwick.solver.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;

/**
 * The legal partition problem as an integer program. Each center sends one unit of flow to every vertex of its part,
 * through that part alone. Vertices that only one center can take, and that are joined to it by others of their kind,
 * need no flow: they are sources, like the center.
 */
final class PartitionProgram {
    private final PartitionInput input;
    private final Graph graph;
    private final MipModel model = new MipModel();
    /** For each vertex, how many centers may take it. */
    private final int[] choices;

    private final List<Map<Integer, Integer>> variablesByPart = new ArrayList<>();
    private final double costScale;

    /** Takes, for each part, the vertices that may join it. */
    PartitionProgram(PartitionInput input, List<BitSet> candidates, int[] hint) {
        this.input = input;
        graph = input.graph();
        choices = new int[input.size()];
        candidates.forEach(vertices -> vertices.stream().forEach(vertex -> choices[vertex]++));
        costScale = scaleFor(IntStream.range(0, candidates.size())
                .mapToDouble(part -> largest(candidates.get(part), vertex -> input.cost(vertex, part)))
                .max()
                .orElse(0));
        List<MipModel.Row> assigned =
                Stream.generate(() -> model.exactly(1)).limit(input.size()).toList();
        for (int part = 0; part < candidates.size(); part++) {
            Map<Integer, Integer> variables = new HashMap<>();
            for (int vertex : candidates.get(part).stream().toArray()) {
                int variable = model.binary(costScale * input.cost(vertex, part));
                variables.put(vertex, variable);
                assigned.get(vertex).add(variable, 1);
                if (hint.length > 0) {
                    model.hint(variable, hint[vertex] == part ? 1 : 0);
                }
            }
            variablesByPart.add(variables);
            limitLoad(part, candidates.get(part));
            connect(part, candidates.get(part));
        }
    }

    private static double largest(BitSet vertices, IntToDoubleFunction amount) {
        return vertices.stream().mapToDouble(amount).map(Math::abs).max().orElse(0);
    }

    /** A power of two that brings very large or small numbers into the range where the engine's tolerances are apt. */
    private static double scaleFor(double largest) {
        return largest == 0 || (largest >= 1 && largest <= 1e7) ? 1 : Math.scalb(1.0, 20 - Math.getExponent(largest));
    }

    private int variable(int vertex, int part) {
        return Objects.requireNonNull(variablesByPart.get(part).get(vertex));
    }

    private void limitLoad(int part, BitSet vertices) {
        if (Double.isFinite(input.min()[part]) || Double.isFinite(input.max()[part])) {
            double scale = scaleFor(largest(vertices, vertex -> input.load(vertex, part)));
            MipModel.Row row = model.between(scale * input.min()[part], scale * input.max()[part]);
            vertices.stream().forEach(vertex -> row.add(variable(vertex, part), scale * input.load(vertex, part)));
        }
    }

    private void connect(int part, BitSet vertices) {
        BitSet sinks = (BitSet) vertices.clone();
        removeSources(part, sinks);
        int mostFlow = sinks.cardinality();
        Map<Integer, MipModel.Row> balances = new HashMap<>();
        sinks.stream().forEach(vertex -> balances.put(vertex, model.exactly(0).add(variable(vertex, part), -1)));
        for (int vertex : sinks.stream().toArray()) {
            MipModel.Row entry = model.atMost(0).add(variable(vertex, part), -mostFlow);
            // Implied by the flow, but far tighter in the relaxation.
            MipModel.Row touching = model.atMost(0).add(variable(vertex, part), 1);
            for (int neighbor : neighbors(vertex).filter(vertices::get).toArray()) {
                int flow = model.continuous(0, mostFlow, 0);
                entry.add(flow, 1);
                touching.add(variable(neighbor, part), -1);
                Objects.requireNonNull(balances.get(vertex)).add(flow, 1);
                if (sinks.get(neighbor)) {
                    Objects.requireNonNull(balances.get(neighbor)).add(flow, -1);
                }
            }
        }
    }

    private void removeSources(int part, BitSet sinks) {
        IntList stack = new IntList();
        stack.add(input.centers()[part]);
        while (!stack.isEmpty()) {
            int vertex = stack.removeLast();
            if (sinks.get(vertex) && choices[vertex] == 1) {
                sinks.clear(vertex);
                neighbors(vertex).forEach(stack::add);
            }
        }
    }

    private IntStream neighbors(int vertex) {
        return IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
                .map(graph::head)
                .distinct();
    }

    /** What the engine found, in the input's terms; {@code parts} is empty without a solution. */
    record Outcome(Status status, int[] parts, double bound) {}

    Outcome solve(Budget budget) {
        MipSolution solution = model.solve(budget);
        int[] parts = new int[solution.status().hasPlan() ? input.size() : 0];
        for (int part = 0; part < input.partCount() && parts.length > 0; part++) {
            for (Map.Entry<Integer, Integer> choice : variablesByPart.get(part).entrySet()) {
                if (solution.isSet(choice.getValue())) {
                    parts[choice.getKey()] = part;
                }
            }
        }
        return new Outcome(solution.status(), parts, solution.bound() / costScale);
    }
}
