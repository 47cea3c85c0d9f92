package org.bailiwick.solver.replicas.resilient;

import java.util.Arrays;
import org.bailiwick.graph.Dijkstra;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.jspecify.annotations.Nullable;

/** The computers that might still serve one reader, nearest first: those in its range that no cut has ruled out. */
final class Scope {
    static final int END = -1;

    private final Graph graph;
    private final Flow flow;
    private final CoverTask.@Nullable Range range;
    private final double[] lengths;
    private final double[] distance;
    private final int[] nearest;
    private final int[] position;
    private final Dijkstra dijkstra;
    private final int[] listedAt;
    private final int[] excludedAt;
    private final int[] confinedAt;
    private final IntList queue = new IntList();
    private int[] ball = {};
    private int time;
    private int cuts;
    private int next;
    private boolean growing;

    Scope(CoverTask task, Flow flow) {
        this.flow = flow;
        graph = task.network().graph();
        range = task.range();
        lengths = range == null ? new double[0] : range.lengths().clone();
        dijkstra = new Dijkstra(graph, lengths);
        distance = new double[task.size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        nearest = new int[task.size()];
        position = new int[task.size()];
        listedAt = new int[task.size()];
        excludedAt = new int[task.size()];
        confinedAt = new int[task.size()];
    }

    /** Finds the reader's range in what a failure leaves. */
    void measure(int reader, Failure failure) {
        if (range == null) {
            return;
        }
        for (int v : ball) {
            distance[v] = Double.POSITIVE_INFINITY;
        }
        for (int link : failure.links()) {
            lengths[link] = Double.POSITIVE_INFINITY;
        }
        Dijkstra.Search search = dijkstra.search(range.radius(), distance, nearest);
        search.reach(reader, 0, reader);
        search.run();
        ball = dijkstra.settled();
        for (int i = 0; i < ball.length; i++) {
            position[ball[i]] = i;
        }
        for (int link : failure.links()) {
            lengths[link] = range.lengths()[link];
        }
    }

    boolean isInRange(int computer) {
        return range == null || distance[computer] < Double.POSITIVE_INFINITY;
    }

    /** The links of a shortest path from the reader to a computer in its range. */
    int[] pathTo(int computer, Failure failure) {
        IntList links = new IntList();
        for (int v = computer; position[v] > 0; ) {
            int arc = graph.firstArc(v);
            while (!leadsBack(v, arc, failure)) {
                arc++;
            }
            links.add(graph.edge(arc));
            v = graph.head(arc);
        }
        int[] path = new int[links.size()];
        Arrays.setAll(path, i -> links.get(path.length - 1 - i));
        return path;
    }

    private boolean leadsBack(int v, int arc, Failure failure) {
        int before = graph.head(arc);
        return distance[before] + lengths[graph.edge(arc)] == distance[v]
                && position[before] < position[v]
                && Arrays.binarySearch(failure.links(), graph.edge(arc)) < 0;
    }

    /** Starts over, with nothing ruled out. */
    void open(int reader) {
        time++;
        next = 0;
        queue.clear();
        growing = range == null;
        listedAt[reader] = time;
        for (int v : growing ? new int[] {reader} : ball) {
            queue.add(v);
        }
    }

    /** The next computer, the reader first, or {@link #END}. */
    int next() {
        while (next < queue.size()) {
            int v = queue.get(next++);
            for (int arc = graph.firstArc(v); growing && arc < graph.endArc(v); arc++) {
                if (listedAt[graph.head(arc)] != time && flow.capacity(graph.edge(arc)) > 0) {
                    listedAt[graph.head(arc)] = time;
                    queue.add(graph.head(arc));
                }
            }
            if (!isExcluded(v)) {
                return v;
            }
        }
        return END;
    }

    boolean isExcluded(int computer) {
        return excludedAt[computer] == time;
    }

    /** After the end, the cut around all that the reader has links to, unless a narrower one has replaced it. */
    @Nullable
    Cut island() {
        return growing ? new Cut(queue.toArray(), true, 0) : null;
    }

    /** Leaves only the reader's side of a cut. */
    void narrow(Cut cut) {
        if (!cut.holdsReader()) {
            Arrays.stream(cut.side()).forEach(v -> excludedAt[v] = time);
            return;
        }
        cuts++;
        Arrays.stream(cut.side()).forEach(v -> confinedAt[v] = cuts);
        int[] met = queue.toArray();
        queue.clear();
        for (int i = 0; i < met.length; i++) {
            if (confinedAt[met[i]] != cuts) {
                excludedAt[met[i]] = time;
            } else if (i >= next) {
                queue.add(met[i]);
            }
        }
        if (growing) {
            Arrays.stream(cut.side()).filter(v -> listedAt[v] != time).forEach(queue::add);
        }
        growing = false;
        next = 0;
    }
}
