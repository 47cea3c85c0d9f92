package org.bailiwick.problem.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Center;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.CostTable;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.partition.PartitionInput;

/** Checks a certificate that no legal partition exists, from the request alone. */
final class ObstacleCheck {
    /** A sum of decimals may be off by this fraction. */
    private static final double SUMMING_ERROR = 1e-10;

    private final Request<LegalPartitionParameters> request;
    private final List<Center> wanted;
    private final int[] centers;
    private final int[] partAt;

    ObstacleCheck(Request<LegalPartitionParameters> request) {
        this.request = request;
        wanted = request.parameters().centers();
        centers = GivenCenters.in(request.dataset(), wanted).vertices();
        partAt = new int[request.dataset().size()];
        Arrays.fill(partAt, -1);
        for (int part = 0; part < centers.length; part++) {
            partAt[centers[part]] = part;
        }
    }

    boolean confirms(Certificate certificate) {
        if (certificate instanceof Certificate.Unreachable lost) {
            return lost.vertices().length > 0 && IntStream.of(lost.vertices()).noneMatch(servable()::get);
        }
        if (request.parameters().boundOn() != PartitionInput.BoundOn.POPULATION) {
            return false;
        }
        double[] people = LegalPartitionProblem.limitedPopulations(request);
        double[] max = wanted.stream().mapToDouble(LegalPartitionProblem::max).toArray();
        if (certificate instanceof Certificate.Oversized oversized) {
            double greatest = Arrays.stream(max).max().orElseThrow();
            return oversized.vertices().length > 0
                    && IntStream.of(oversized.vertices())
                            .allMatch(v -> people[v] > (partAt[v] < 0 ? greatest : max[partAt[v]]));
        }
        double total = Arrays.stream(people).sum();
        double least = wanted.stream()
                .mapToDouble(center -> Math.max(0, LegalPartitionProblem.min(center)))
                .sum();
        return certificate instanceof Certificate.Totals
                && Math.max(least - total, total - Arrays.stream(max).sum()) > SUMMING_ERROR * total;
    }

    /** The vertices that some center has a way to, through vertices that it has a cost for and that are no centers. */
    private BitSet servable() {
        if (!(CostModel.of(request).distances() instanceof CostTable table)) {
            return reached(centers, vertex -> true);
        }
        BitSet servable = new BitSet();
        for (int center : centers) {
            IntToDoubleFunction cost = table.lookupFrom(center);
            servable.or(reached(
                    new int[] {center}, vertex -> partAt[vertex] < 0 && Double.isFinite(cost.applyAsDouble(vertex))));
        }
        return servable;
    }

    private BitSet reached(int[] starts, IntPredicate allowed) {
        Graph graph = request.dataset().graph();
        BitSet reached = new BitSet();
        IntList stack = new IntList();
        IntStream.of(starts).forEach(reached::set);
        IntStream.of(starts).forEach(stack::add);
        while (!stack.isEmpty()) {
            int vertex = stack.removeLast();
            for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
                if (!reached.get(graph.head(arc)) && allowed.test(graph.head(arc))) {
                    reached.set(graph.head(arc));
                    stack.add(graph.head(arc));
                }
            }
        }
        return reached;
    }
}
