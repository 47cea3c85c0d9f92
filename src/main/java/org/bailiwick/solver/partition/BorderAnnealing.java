package org.bailiwick.solver.partition;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;

/**
 * Improves a connected partition by moving single vertices across borders. Bounds may be broken on the way, at a
 * penalty per part that rises while the part is outside them and falls while it is inside.
 */
final class BorderAnnealing {
    private static final int MOVES_BETWEEN_ADJUSTMENTS = 100;
    /** A move whose effect on connectedness is not clear within this many vertices is refused. */
    private static final int MOST_VISITS = 150;

    private final PartitionInput input;
    private final Graph graph;
    private final RandomGenerator random;
    private final int[] parts;
    private final double[] loads;
    private final double[] penalties;
    /** Every edge between two parts, and some that no longer are. */
    private final IntList borders = new IntList();

    private final boolean[] listed;
    private final int[] visits;
    private final IntList queue = new IntList();
    private final int[] best;
    private final IntList movedSinceBest = new IntList();
    private int stamp;
    private int partsOutside;
    private double change;
    private double bestChange;

    BorderAnnealing(PartitionInput input, int[] start, RandomGenerator random) {
        this.input = input;
        this.random = random;
        graph = input.graph();
        parts = start.clone();
        best = start.clone();
        loads = input.loads(parts);
        penalties = new double[loads.length];
        listed = new boolean[graph.edgeCount()];
        visits = new int[parts.length];
        IntStream.range(0, graph.edgeCount()).forEach(this::listIfBorder);
        partsOutside = IntStream.range(0, loads.length).map(this::outside).sum();
        bestChange = partsOutside == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    /** The best partition within the bounds that it met, or else the last one. Heat 1 is a typical move's cost. */
    int[] run(double heat, Budget budget) {
        double typicalCost =
                meanAcrossBorders((vertex, part) -> input.cost(vertex, part) - input.cost(vertex, parts[vertex]));
        double typicalPenalty = typicalCost / meanAcrossBorders(input::load);
        Arrays.fill(penalties, typicalPenalty);
        long moves = Math.min(5_000_000, 2000 + 400L * parts.length);
        double temperature = 0;
        for (long move = 0; move < moves && !borders.isEmpty(); move++) {
            if (move % MOVES_BETWEEN_ADJUSTMENTS == 0) {
                if (budget.interrupted()) {
                    break;
                }
                temperature = heat * typicalCost * StrictMath.pow(0.01, (double) move / (double) moves);
                adjustPenalties(typicalPenalty);
            }
            tryMove(temperature);
        }
        return Double.isFinite(bestChange) ? best : parts;
    }

    /** The mean size of some amount over the possible moves, or 1 if that is zero. */
    private double meanAcrossBorders(ServiceCosts amount) {
        double mean = Arrays.stream(borders.toArray())
                .mapToDouble(edge -> Math.abs(amount.of(graph.from(edge), parts[graph.to(edge)])))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return mean > 0 ? mean : 1;
    }

    private void adjustPenalties(double typical) {
        for (int part = 0; part < penalties.length; part++) {
            double adjusted = penalties[part] * (outside(part) > 0 ? 1.02 : 0.99 + 0.009 * Math.signum(partsOutside));
            penalties[part] = Math.max(1e-3 * typical, Math.min(1e4 * typical, adjusted));
        }
    }

    private int outside(int part) {
        return input.excess(part, loads[part]) > 0 ? 1 : 0;
    }

    private void listIfBorder(int edge) {
        if (!listed[edge] && parts[graph.from(edge)] != parts[graph.to(edge)]) {
            listed[edge] = true;
            borders.add(edge);
        }
    }

    private void tryMove(double temperature) {
        int slot = random.nextInt(borders.size());
        int edge = borders.get(slot);
        int vertex = random.nextBoolean() ? graph.from(edge) : graph.to(edge);
        int from = parts[vertex];
        int to = parts[graph.opposite(edge, vertex)];
        if (from == to) {
            listed[edge] = false;
            borders.set(slot, borders.get(borders.size() - 1));
            borders.removeLast();
        } else if (input.centers()[from] != vertex) {
            double extra = input.cost(vertex, to) - input.cost(vertex, from);
            double penalty = penaltyFor(from, -input.load(vertex, from)) + penaltyFor(to, input.load(vertex, to));
            if (extra + penalty <= -temperature * StrictMath.log(1 - random.nextDouble()) && staysConnected(vertex)) {
                move(vertex, to, extra);
            }
        }
    }

    private double penaltyFor(int part, double added) {
        return penalties[part] * (input.excess(part, loads[part] + added) - input.excess(part, loads[part]));
    }

    private void move(int vertex, int to, double extra) {
        int from = parts[vertex];
        partsOutside -= outside(from) + outside(to);
        loads[from] -= input.load(vertex, from);
        loads[to] += input.load(vertex, to);
        partsOutside += outside(from) + outside(to);
        parts[vertex] = to;
        change += extra;
        for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
            listIfBorder(graph.edge(arc));
        }
        movedSinceBest.add(vertex);
        if (partsOutside == 0 && change < bestChange) {
            bestChange = change;
            while (!movedSinceBest.isEmpty()) {
                int moved = movedSinceBest.removeLast();
                best[moved] = parts[moved];
            }
        }
    }

    /** Whether the vertex's neighbors in its part can reach each other without it. */
    private boolean staysConnected(int vertex) {
        int wanted = ++stamp;
        int seen = ++stamp;
        int missing = 0;
        queue.clear();
        visits[vertex] = seen;
        for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
            int neighbor = graph.head(arc);
            if (parts[neighbor] == parts[vertex] && visits[neighbor] < wanted) {
                visits[neighbor] = queue.isEmpty() ? seen : wanted;
                if (queue.isEmpty()) {
                    queue.add(neighbor);
                } else {
                    missing++;
                }
            }
        }
        for (int done = 0; missing > 0 && done < Math.min(queue.size(), MOST_VISITS); done++) {
            for (int arc = graph.firstArc(queue.get(done)); arc < graph.endArc(queue.get(done)); arc++) {
                int next = graph.head(arc);
                if (parts[next] == parts[vertex] && visits[next] != seen) {
                    missing -= visits[next] == wanted ? 1 : 0;
                    visits[next] = seen;
                    queue.add(next);
                }
            }
        }
        return missing == 0;
    }
}
