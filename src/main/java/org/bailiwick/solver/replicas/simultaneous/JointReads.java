package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.Flow;

/** The flow of all computers reading at once, at one level of their draws, while hosts come and go and parts fail. */
public final class JointReads {
    private final Graph graph;
    private final long[] draws;
    private final long[] offers;
    private final Flow flow;

    /** Nothing flows yet. The budget is that of the {@link Flow}. */
    public JointReads(CoverTask task, long[] draws, BitSet hosts, Budget budget) {
        this.draws = draws;
        graph = task.network().graph();
        long[] totals = task.network().totals();
        offers = IntStream.range(0, draws.length)
                .mapToLong(v -> draws[v] + Math.min(totals[v], task.supplies()[v]))
                .toArray();
        flow = new Flow(task.network(), budget);
        IntStream.range(0, draws.length).forEach(v -> flow.give(v, (hosts.get(v) ? offers[v] : 0) - draws[v]));
        flow.keep();
    }

    public Flow flow() {
        return flow;
    }

    /** What a replica on a computer adds at most: its own draw, and what it can send. */
    long offer(int computer) {
        return offers[computer];
    }

    /**
     * The most by which a replica lowers the deficit of a region, whose members are ascending. The rest of the region gains
     * the host's links to it, and loses those by which the host took in from outside.
     */
    long relief(int host, int[] region) {
        long relief = draws[host];
        for (int arc = graph.firstArc(host); arc < graph.endArc(host); arc++) {
            long capacity = flow.capacity(graph.edge(arc));
            relief += Arrays.binarySearch(region, graph.head(arc)) >= 0 ? capacity : -capacity;
        }
        return Math.min(relief, offers[host]);
    }

    long draw(int computer) {
        return draws[computer];
    }

    void open(int host) {
        flow.give(host, offers[host]);
    }

    void close(int host) {
        flow.give(host, -offers[host]);
    }

    /** Serves everyone as far as possible. */
    public boolean serveAll() {
        return flow.satisfy(IntStream.range(0, draws.length).toArray());
    }

    /** Takes the failed parts down and the excused readers out, and returns the computers that may now lack something. */
    public int[] fail(Failure failure, int[] excused) {
        IntList needy = new IntList();
        for (int link : failure.links()) {
            if (flow.along(link) != 0) {
                needy.add(flow.along(link) > 0 ? graph.to(link) : graph.from(link));
            }
            flow.cut(link);
        }
        Arrays.stream(excused).forEach(v -> flow.give(v, draws[v]));
        Arrays.stream(failure.computers()).forEach(v -> flow.give(v, -flow.balance(v)));
        return needy.toArray();
    }

    /** What these computers lack together. */
    public long lack(int[] computers) {
        long lack = 0;
        for (int v : computers) {
            lack -= Math.min(0, flow.balance(v));
        }
        return lack;
    }

    /** What the links of a region cannot bring in, after a repair has found it starved. Its own hosts must give that. */
    long deficit(int[] region, BitSet hosts) {
        return lack(region)
                + Arrays.stream(region)
                        .filter(hosts::get)
                        .mapToLong(v -> offers[v])
                        .sum();
    }
}
