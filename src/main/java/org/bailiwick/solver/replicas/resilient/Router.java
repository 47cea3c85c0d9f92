package org.bailiwick.solver.replicas.resilient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.jspecify.annotations.Nullable;

/** Finds a route to one reader after one failure, or the cuts that rule one out. */
final class Router {
    /** Of so many nearest senders, the one with the largest group is tried first, so that large groups grow. */
    private static final int CHOICE_OF_SENDERS = 6;

    /** Up to so many senders, a search from their side looks out for a cut around them. */
    private static final int FEW_SENDERS = 32;

    private static final int[] NOBODY = {};

    private final CoverTask task;
    private final Graph graph;
    private final Flow flow;
    private final Scope scope;
    private final int[] peerAt;
    private final List<Cut> cuts = new ArrayList<>();
    private int time;
    private int reader;
    private int failure;
    private long need;

    /** Who may send to the reader. */
    interface Senders {
        /** The most that a computer sends, and 0 for none. */
        long offer(int computer);

        /** The senders that may act as one with this one, itself included. Others may be among them. */
        IntList group(int sender);

        boolean areGrouped(int sender, int other);

        /** A member of the group to try before all others, or {@link SoloReads#NO_GROUP}. */
        default int favorite() {
            return SoloReads.NO_GROUP;
        }
    }

    Router(CoverTask task, Budget budget) {
        this.task = task;
        graph = task.network().graph();
        flow = new Flow(task.network(), budget);
        scope = new Scope(task, flow);
        peerAt = new int[task.size()];
    }

    /** Sets the reader and the failure of the next questions. */
    void turnTo(int newReader, int newFailure) {
        reader = newReader;
        failure = newFailure;
        need = task.need(reader, failure);
        flow.undo(0);
        Arrays.stream(task.failure(failure).links()).forEach(flow::cut);
        scope.measure(reader, task.failure(failure));
    }

    /** Why the last question had no route. */
    Shortage shortage() {
        return new Shortage(reader, failure, List.copyOf(cuts));
    }

    long work() {
        return flow.work();
    }

    @Nullable
    Route route(Senders senders) {
        cuts.clear();
        return task.combined()
                ? send(reader, v -> scope.isInRange(v) ? senders.offer(v) : 0, NOBODY, true)
                : fromOneGroup(senders);
    }

    private @Nullable Route fromOneGroup(Senders senders) {
        scope.open(reader);
        List<Integer> choice = new ArrayList<>();
        for (int first = senders.favorite(); ; first = SoloReads.NO_GROUP) {
            if (first == SoloReads.NO_GROUP) {
                addSenders(choice, senders);
                if (choice.isEmpty()) {
                    noteIsland();
                    return null;
                }
                first = choice.stream()
                        .max(Comparator.comparingInt(v -> senders.group(v).size()))
                        .orElseThrow();
            }
            Route route = fromGroupOf(first, senders);
            if (route != null) {
                return route;
            }
            Cut cut = cuts.get(cuts.size() - 1);
            scope.narrow(cut);
            choice.removeIf(v -> scope.isExcluded(v)
                    || (cut.holdsReader() && IntStream.of(cut.side()).noneMatch(inside -> inside == v)));
        }
    }

    private @Nullable Route fromGroupOf(int member, Senders senders) {
        IntToLongFunction offer = v -> senders.areGrouped(member, v) ? senders.offer(v) : 0;
        IntList group = senders.group(member);
        int[] few = group.size() > FEW_SENDERS
                ? NOBODY
                : IntStream.of(group.toArray())
                        .filter(v -> offer.applyAsLong(v) > 0)
                        .toArray();
        return send(reader, offer, few, true);
    }

    /** Looks on for more senders, but no more than a few times as far as for the first. */
    private void addSenders(List<Integer> choice, Senders senders) {
        for (int looked = 0, empty = 0; choice.size() < CHOICE_OF_SENDERS && looked < 4 * empty + 32; looked++) {
            int v = scope.next();
            if (v == Scope.END) {
                return;
            }
            if (senders.offer(v) > 0) {
                choice.add(v);
            }
            empty = choice.isEmpty() ? looked : empty;
        }
    }

    private void noteIsland() {
        Cut island = scope.island();
        if (island != null) {
            cuts.add(island);
        }
    }

    /** Without a route it notes a cut, as seen by the reader, who is either the receiver or among the senders. */
    private @Nullable Route send(int receiver, IntToLongFunction offer, int[] few, boolean toReader) {
        int mark = flow.mark();
        flow.give(receiver, -need);
        Route route = null;
        if (flow.satisfy(new int[] {receiver}, offer, few)) {
            route = toReader ? describe(mark) : new Route(NOBODY, new long[0], NOBODY, new int[0][]);
        } else {
            cuts.add(new Cut(flow.cutSide(), flow.cutSideHoldsNeedy() == toReader, need + flow.balance(receiver)));
        }
        flow.undo(mark);
        return route;
    }

    private Route describe(int mark) {
        int[] links = IntStream.of(flow.linksSince(mark))
                .filter(link -> flow.along(link) != 0)
                .toArray();
        long[] flows = new long[links.length];
        IntList senders = new IntList();
        time++;
        for (int i = 0; i < links.length; i++) {
            flows[i] = flow.along(links[i]);
            int tail = flows[i] > 0 ? graph.from(links[i]) : graph.to(links[i]);
            if (flow.balance(tail) < 0 && peerAt[tail] != time) {
                peerAt[tail] = time;
                senders.add(tail);
            }
        }
        int[][] paths = new int[task.range() == null ? 0 : senders.size()][];
        Arrays.setAll(paths, i -> scope.pathTo(senders.get(i), task.failure(failure)));
        return new Route(links, flows, senders.toArray(), paths);
    }

    /** After a question without a route: what a placement must have to serve the reader. */
    HostRow row(BitSet hosts) {
        if (!task.combined()) {
            return HostRow.oneOf(IntStream.of(peers()).filter(task::mayHost).toArray(), reader, failure);
        }
        Cut cut = cuts.get(0);
        int[] helpers = IntStream.of(cut.side())
                .filter(v -> task.mayHost(v) && scope.isInRange(v))
                .toArray();
        double lacking = (double) (need
                - cut.passes()
                + IntStream.of(helpers)
                        .filter(hosts::get)
                        .mapToLong(v -> task.supplies()[v])
                        .sum());
        double[] shares = IntStream.of(helpers)
                .mapToDouble(v -> v == reader ? 1 : Math.min(1, (double) task.supplies()[v] / lacking))
                .toArray();
        return new HostRow(helpers, shares, reader, failure);
    }

    /** The computers in range that could each serve the reader. Those already found send as one, so flows stay short. */
    private int[] peers() {
        cuts.clear();
        scope.open(reader);
        int now = ++time;
        IntList peers = new IntList();
        for (int v = scope.next(); v != Scope.END; v = scope.next()) {
            int[] few = peers.size() > FEW_SENDERS ? NOBODY : peers.toArray();
            if (v == reader || send(v, peer -> peerAt[peer] == now ? CoverTask.UNLIMITED : 0, few, false) != null) {
                peerAt[v] = now;
                peers.add(v);
            } else {
                scope.narrow(cuts.get(cuts.size() - 1));
            }
        }
        noteIsland();
        return peers.toArray();
    }
}
