package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Cut;
import org.bailiwick.solver.replicas.resilient.Route;
import org.bailiwick.solver.replicas.resilient.Shortage;
import org.bailiwick.solver.replicas.resilient.SoloReads;

/**
 * Verifies that every reader is served alone through every failure, from flows that it takes on no trust. It searches for
 * nothing: it adds the flows up, and sees that no failure touches all of a reader's.
 *
 * <p>A flow may start at a reader that is verified already and needs at least as much. Any cut around the new reader
 * either stops that flow or holds the other reader too, so it is wide enough. Where one replica must give it all, a flow may
 * start at several computers only if they are in one group, whose living members were verified to exchange that much.
 */
final class RouteCheck {
    private final CoverTask task;
    private final Graph graph;
    private final BitSet hosts;
    private final StarvationCheck starvation;
    private final List<List<Integer>> failuresOfLink = new ArrayList<>();
    private final BitSet verified = new BitSet();
    private final Map<Integer, Set<Integer>> excused = new HashMap<>();
    private final Group[] groupOf;
    private final int[] firstSender;

    private static final class Group {
        final List<Integer> members = new ArrayList<>();
        long demand = Long.MAX_VALUE;
    }

    /** A flow that adds up, with who sends it, what it brings, and the failures that it does not hold through. */
    private record Delivery(List<Integer> senders, long amount, Set<Integer> failures) {}

    RouteCheck(CoverTask task, BitSet hosts) {
        this.task = task;
        this.hosts = hosts;
        graph = task.network().graph();
        starvation = new StarvationCheck(task);
        IntStream.range(0, graph.edgeCount()).forEach(link -> failuresOfLink.add(new ArrayList<>(4)));
        for (int failure = 0; failure < task.failures().size(); failure++) {
            for (int link : task.failure(failure).links()) {
                failuresOfLink.get(link).add(failure);
            }
        }
        groupOf = new Group[task.size()];
        for (int v = 0; v < groupOf.length; v++) {
            groupOf[v] = new Group();
            groupOf[v].members.add(v);
        }
        firstSender = IntStream.range(0, task.size()).toArray();
    }

    /** Takes the evidence for one more reader. If it is faulty, the reader stays unverified. */
    void accept(SoloReads.Service service) {
        int reader = service.reader();
        List<Delivery> deliveries =
                service.routes().stream().map(route -> delivery(reader, route)).toList();
        if (verified.get(reader)
                || deliveries.isEmpty()
                || deliveries.get(0).amount < task.demands()[reader]
                || deliveries.stream().anyMatch(delivery -> delivery.amount < task.degraded()[reader])) {
            return;
        }
        Set<Integer> unserved = common(deliveries, reader);
        Set<Integer> stranded = new HashSet<>();
        for (Shortage shortage : service.excused()) {
            if (task.excusesStranded()
                    && starvation.holds(
                            reader,
                            shortage.failure(),
                            shortage.cuts().stream().map(Cut::side).toList())) {
                stranded.add(shortage.failure());
            }
        }
        if (stranded.containsAll(unserved)) {
            verified.set(reader);
            excused.put(reader, stranded);
            firstSender[reader] = deliveries.get(0).senders.get(0);
            if (service.joins() != SoloReads.NO_GROUP) {
                join(reader, groupOf[service.joins()], deliveries);
            }
        }
    }

    /** The failures that touch all the flows, and leave the reader alive. */
    private Set<Integer> common(List<Delivery> deliveries, int reader) {
        Set<Integer> failures = new HashSet<>(deliveries.get(0).failures);
        deliveries.forEach(delivery -> failures.retainAll(delivery.failures));
        failures.removeIf(failure -> task.failure(failure).kills(reader));
        return failures;
    }

    /** Only if the group itself serves the reader, in the intact network and wherever one of its members lives. */
    private void join(int reader, Group group, List<Delivery> deliveries) {
        List<Delivery> own = deliveries.stream()
                .filter(delivery -> delivery.senders.stream().allMatch(v -> groupOf[v].equals(group)))
                .toList();
        if (group.demand >= task.demands()[reader]
                && groupOf[reader].members.size() == 1
                && own.stream().anyMatch(delivery -> delivery.amount >= task.demands()[reader])
                && common(own, reader).stream()
                        .allMatch(failure -> group.members.stream().allMatch(task.failure(failure)::kills))) {
            group.members.add(reader);
            group.demand = task.demands()[reader];
            groupOf[reader] = group;
        }
    }

    /** A faulty flow brings less than nothing. */
    private Delivery delivery(int reader, Route route) {
        Map<Integer, Long> gains = new HashMap<>();
        Set<Integer> failures = new HashSet<>();
        boolean valid = IntStream.of(route.links()).distinct().count() == route.links().length;
        for (int i = 0; i < route.links().length; i++) {
            int link = route.links()[i];
            valid &= Math.abs(route.flows()[i]) <= task.network().capacities()[link];
            gains.merge(graph.to(link), route.flows()[i], Long::sum);
            gains.merge(graph.from(link), -route.flows()[i], Long::sum);
            failures.addAll(failuresOfLink.get(link));
        }
        List<Integer> senders = IntStream.of(route.senders()).boxed().toList();
        valid &= !senders.isEmpty() && actAsOne(senders, reader);
        for (Map.Entry<Integer, Long> gain : gains.entrySet()) {
            valid &= gain.getValue() >= 0
                    || (senders.contains(gain.getKey()) && maySend(gain.getKey(), -gain.getValue(), reader));
        }
        for (int i = 0; i < senders.size(); i++) {
            int sender = senders.get(i);
            valid &= gains.getOrDefault(sender, 0L) < 0;
            failures.addAll(excused.getOrDefault(sender, Set.of()));
            if (task.range() != null) {
                valid &= i < route.paths().length && leads(route.paths()[i], reader, sender, task.range(), failures);
            }
        }
        return new Delivery(senders, valid ? gains.getOrDefault(reader, 0L) : -1, failures);
    }

    private boolean maySend(int sender, long amount, int reader) {
        return hosts.get(sender)
                ? amount <= task.supplies()[sender]
                : task.range() == null && verified.get(sender) && task.demands()[sender] >= task.demands()[reader];
    }

    private boolean actAsOne(List<Integer> senders, int reader) {
        Group group = groupOf[senders.get(0)];
        return task.combined()
                || senders.size() == 1
                || (group.demand >= task.demands()[reader] && senders.stream().allMatch(v -> groupOf[v].equals(group)));
    }

    /** Whether the path is short enough. It notes the failures that break it. */
    private boolean leads(int[] path, int reader, int sender, CoverTask.Range range, Collection<Integer> failures) {
        int at = reader;
        double length = 0;
        for (int link : path) {
            if (graph.from(link) != at && graph.to(link) != at) {
                return false;
            }
            at = graph.opposite(link, at);
            length += range.lengths()[link];
            failures.addAll(failuresOfLink.get(link));
        }
        return at == sender && length <= range.radius();
    }

    /** The readers for which no sound evidence came. */
    int[] unverified() {
        return IntStream.range(0, task.size())
                .filter(v -> task.demands()[v] > 0 && !hosts.get(v) && !verified.get(v))
                .toArray();
    }

    boolean isExcused(int reader, int failure) {
        return excused.getOrDefault(reader, Set.of()).contains(failure);
    }

    /** A host or an earlier reader, whose replica could serve this computer too in the intact network. */
    int firstSender(int computer) {
        return firstSender[computer];
    }
}
