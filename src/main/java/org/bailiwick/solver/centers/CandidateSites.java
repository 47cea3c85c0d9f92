package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.cover.CoverModel;
import org.bailiwick.solver.centers.cover.SearchStopped;
import org.bailiwick.solver.centers.cover.SetCover;

/**
 * The places worth a site for some demands, as the columns of a set cover instance: every allowed vertex, and on each
 * allowed edge one point of every stretch that serves more than the points beside it.
 */
final class CandidateSites {
    private final Siting siting;
    private final List<KnownDemands.Row> rows;
    private final Budget budget;
    /** For each vertex, the rows that a site there serves. */
    private final int[][] served;
    /** With sites on edges, how much farther away each of those rows could still be served from. */
    private final double[][] spare;

    private final Map<Integer, IntList> rowsOnEdge = new HashMap<>();
    private final List<Site> edgeSites = new ArrayList<>();
    private final List<int[]> columns = new ArrayList<>();
    private long entries;

    /** The part of an edge from which a row is served. It may run past the ends. */
    private record Stretch(int row, double from, double to) {}

    CandidateSites(Siting siting, List<KnownDemands.Row> rows, Budget budget) {
        this.siting = siting;
        this.rows = rows;
        this.budget = budget;
        int[] sizes = new int[siting.space().size()];
        forEachEntry((row, vertex, slack) -> sizes[vertex]++);
        boolean onEdges = siting.model().sitesOnEdges();
        served = new int[sizes.length][];
        spare = new double[onEdges ? sizes.length : 0][];
        Arrays.setAll(served, v -> new int[sizes[v]]);
        Arrays.setAll(spare, v -> new double[sizes[v]]);
        Arrays.fill(sizes, 0);
        forEachEntry((row, vertex, slack) -> {
            if (onEdges) {
                spare[vertex][sizes[vertex]] = slack;
            }
            served[vertex][sizes[vertex]++] = row;
        });
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).place() instanceof Site.OnEdge on) {
                rowsOnEdge.computeIfAbsent(on.edge(), edge -> new IntList()).add(row);
            }
        }
    }

    /** Column {@code v} is vertex {@code v}; the points on edges follow. */
    CoverModel.Stage stage(List<Site> start) {
        columns.addAll(Arrays.asList(served));
        int[] from = start.stream().mapToInt(this::columnOf).toArray();
        if (siting.model().sitesOnEdges()) {
            IntStream.range(0, siting.network().graph().edgeCount())
                    .filter(siting::allowsEdge)
                    .forEach(this::addPointsOf);
        }
        int vertexCount = served.length;
        double[] costs = Arrays.copyOf(siting.costs(), columns.size());
        Arrays.fill(costs, vertexCount, costs.length, costs[0]);
        return new CoverModel.Stage(
                SetCover.ofColumns(columns.toArray(int[][]::new), rows.size(), costs),
                column -> column < vertexCount ? new Site.AtVertex(column) : edgeSites.get(column - vertexCount),
                from);
    }

    private int columnOf(Site site) {
        return site instanceof Site.OnEdge on
                ? addPoint(on.edge(), on.offset(), stretches(on.edge()))
                : ((Site.AtVertex) site).vertex();
    }

    /** Such a point lies between the start of one stretch and the very next end; the middle leaves the most room. */
    private void addPointsOf(int edge) {
        SearchStopped.ifInterrupted(budget);
        double length = siting.network().lengths()[edge];
        List<Stretch> stretches = stretches(edge);
        double[] starts = stretches.stream()
                .mapToDouble(Stretch::from)
                .filter(from -> from > 0)
                .sorted()
                .toArray();
        double[] ends = stretches.stream()
                .mapToDouble(Stretch::to)
                .filter(to -> to < length)
                .sorted()
                .toArray();
        int end = 0;
        for (int i = 0; i < starts.length; i++) {
            while (end < ends.length && ends[end] < starts[i]) {
                end++;
            }
            if (end < ends.length && (i + 1 == starts.length || starts[i + 1] > ends[end])) {
                addPoint(edge, (starts[i] + ends[end]) / 2, stretches);
            }
        }
    }

    private int addPoint(int edge, double offset, List<Stretch> stretches) {
        int[] column = stretches.stream()
                .filter(stretch -> stretch.from() <= offset && offset <= stretch.to())
                .mapToInt(Stretch::row)
                .sorted()
                .distinct()
                .toArray();
        entries += column.length;
        SearchStopped.ifTooMany(entries);
        columns.add(column);
        edgeSites.add(new Site.OnEdge(edge, offset));
        return columns.size() - 1;
    }

    private List<Stretch> stretches(int edge) {
        int from = siting.network().graph().from(edge);
        int to = siting.network().graph().to(edge);
        double length = siting.network().lengths()[edge];
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < served[from].length; i++) {
            stretches.add(new Stretch(served[from][i], 0, spare[from][i]));
        }
        for (int i = 0; i < served[to].length; i++) {
            stretches.add(new Stretch(served[to][i], length - spare[to][i], length));
        }
        IntList own = rowsOnEdge.get(edge);
        for (int i = 0; own != null && i < own.size(); i++) {
            KnownDemands.Row row = rows.get(own.get(i));
            double offset = ((Site.OnEdge) row.place()).offset();
            stretches.add(new Stretch(own.get(i), offset - row.reach(), offset + row.reach()));
        }
        return stretches;
    }

    private interface EntryVisitor {
        void visit(int row, int vertex, double slack);
    }

    private void forEachEntry(EntryVisitor visitor) {
        for (int row = 0; row < rows.size(); row++) {
            SearchStopped.ifInterrupted(budget);
            Space.Ball ball = rows.get(row).ball();
            double reach = rows.get(row).reach();
            for (int i = 0; i < ball.vertices().length; i++) {
                if (ball.distances()[i] <= reach && siting.allowed()[ball.vertices()[i]]) {
                    visitor.visit(row, ball.vertices()[i], reach - ball.distances()[i]);
                }
            }
        }
    }
}
