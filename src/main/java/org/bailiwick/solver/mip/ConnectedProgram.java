package org.bailiwick.solver.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;

/**
 * Connected territories around given centers, as an integer program. Each center sends one unit of flow to every
 * member of its territory, through members alone. Vertices that must join a center, and that are joined to it by others
 * of their kind, need no flow: they are sources, like the center.
 */
@Internal
public final class ConnectedProgram {
    /**
     * What one territory may be.
     *
     * @param candidates the vertices that may join it, the center among them
     * @param load what a vertex counts towards {@code min} and {@code max}, which may be infinite
     * @param mostMembers a limit that follows from the others, and makes the program tighter
     */
    public record Part(
            int center,
            BitSet candidates,
            IntToDoubleFunction cost,
            IntToDoubleFunction load,
            double min,
            double max,
            int mostMembers) {}

    private final Graph graph;
    private final List<Part> parts;
    private final MipModel model = new MipModel();
    /** The vertices that need every territory that may take them. */
    private final BitSet forced = new BitSet();

    private final List<Map<Integer, Integer>> variablesByPart = new ArrayList<>();

    /** Each vertex is in {@code minCover} to {@code maxCover} territories. */
    public ConnectedProgram(Graph graph, List<Part> parts, IntUnaryOperator minCover, IntUnaryOperator maxCover) {
        this.graph = graph;
        this.parts = parts;
        int[] choices = new int[graph.vertexCount()];
        parts.forEach(part -> part.candidates().stream().forEach(vertex -> choices[vertex]++));
        List<MipModel.Row> covers = new ArrayList<>();
        for (int vertex = 0; vertex < choices.length; vertex++) {
            covers.add(model.between(minCover.applyAsInt(vertex), maxCover.applyAsInt(vertex)));
            forced.set(vertex, choices[vertex] <= minCover.applyAsInt(vertex));
        }
        for (int part = 0; part < parts.size(); part++) {
            addMembers(parts.get(part), covers);
            limitLoad(part);
            connect(part);
        }
    }

    /** Suggests a plan to start from: each territory's members, ascending. */
    public void startFrom(int[][] members) {
        for (int part = 0; part < members.length; part++) {
            int[] inside = members[part];
            variablesByPart
                    .get(part)
                    .forEach((vertex, variable) ->
                            model.hint(variable, Arrays.binarySearch(inside, vertex) >= 0 ? 1 : 0));
        }
    }

    /** See {@link MipModel#solve(double, long, Budget)}. */
    public MipSolution solve(double inHand, long stepsUsed, Budget budget) {
        return model.solve(inHand, stepsUsed, budget);
    }

    /** A territory's members in a solution, ascending. */
    public int[] members(MipSolution solution, int part) {
        return parts.get(part).candidates().stream()
                .filter(vertex -> solution.isSet(variable(vertex, part)))
                .toArray();
    }

    private void addMembers(Part part, List<MipModel.Row> covers) {
        Map<Integer, Integer> variables = new HashMap<>();
        for (int vertex : part.candidates().stream().toArray()) {
            int least = vertex == part.center() && !forced.get(vertex) ? 1 : 0;
            int variable = model.integer(least, 1, part.cost().applyAsDouble(vertex));
            variables.put(vertex, variable);
            covers.get(vertex).add(variable, 1);
        }
        variablesByPart.add(variables);
    }

    private int variable(int vertex, int part) {
        return Objects.requireNonNull(variablesByPart.get(part).get(vertex));
    }

    private void limitLoad(int index) {
        Part part = parts.get(index);
        if (Double.isFinite(part.min()) || Double.isFinite(part.max())) {
            MipModel.Row row = model.between(part.min(), part.max());
            part.candidates().stream()
                    .forEach(vertex ->
                            row.add(variable(vertex, index), part.load().applyAsDouble(vertex)));
        }
    }

    private void connect(int part) {
        BitSet vertices = parts.get(part).candidates();
        BitSet sinks = sinksOf(parts.get(part));
        int mostFlow = Math.min(sinks.cardinality(), parts.get(part).mostMembers() - 1);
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

    private BitSet sinksOf(Part part) {
        BitSet sinks = (BitSet) part.candidates().clone();
        IntList stack = new IntList();
        stack.add(part.center());
        while (!stack.isEmpty()) {
            int vertex = stack.removeLast();
            if (sinks.get(vertex) && (vertex == part.center() || forced.get(vertex))) {
                sinks.clear(vertex);
                neighbors(vertex).forEach(stack::add);
            }
        }
        return sinks;
    }

    private IntStream neighbors(int vertex) {
        return IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
                .map(graph::head)
                .distinct();
    }
}
