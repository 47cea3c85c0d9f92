package org.bailiwick.solver.replicas.resilient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.centers.cover.SetCover;
import org.bailiwick.solver.replicas.Cover;
import org.jspecify.annotations.Nullable;

/**
 * Finds out who is short when reading alone, without a flow for every failure. A route holds through all failures that do not
 * touch it, so a reader needs another one only for a failure that touches all that it has. Between placements, a reader is
 * examined again only if one of its hosts has gone. Long work throws {@link Cover.OutOfTime}.
 */
public final class SoloReads {
    public static final int NO_GROUP = -1;

    private static final int[] UNEXAMINED = {Integer.MIN_VALUE};

    private final CoverTask task;
    private final Budget budget;
    private final Router router;
    private final Anchors anchors;
    private final int[][] failuresOfLink;
    private final int[] hitAt;
    private final int[] always;

    /** For each reader, the hosts that its routes need, and as complements the senders that must not become weak hosts. */
    private final int[][] reliesOn;

    private int time;

    /** Whether the last shortage is one that does not count. */
    private boolean excusedNow;

    /**
     * How one reader is served.
     *
     * @param routes that of the intact network first, unless it is short there
     * @param joins a member of the group that it belongs to from now on, or {@link #NO_GROUP}
     * @param excused the shortages that no placement could mend and that do not count; they are not among the others
     */
    public record Service(
            int reader, List<Route> routes, int joins, List<Shortage> shortages, List<Shortage> excused) {}

    /** What to do about a reader that is short. */
    private interface Remedy {
        /** True if hosts were added, so that another try may succeed. */
        boolean apply(int reader, int failure);
    }

    /** @param hostsOnly whether every route must come from hosts, which is far slower on a large network */
    public SoloReads(CoverTask task, boolean hostsOnly, Budget budget) {
        this.task = task;
        this.budget = budget;
        router = new Router(task, budget);
        anchors = new Anchors(task, !hostsOnly);
        failuresOfLink = SetCover.transpose(
                task.failures().stream().map(Failure::links).toArray(int[][]::new),
                task.network().capacities().length);
        hitAt = new int[task.failures().size()];
        always = IntStream.range(Failure.INTACT, hitAt.length).toArray();
        reliesOn = new int[task.size()][];
        Arrays.fill(reliesOn, UNEXAMINED);
    }

    /** Examines, in order, every reader that is no host. Use it on a new instance only. */
    public void trace(BitSet hosts, Consumer<Service> observer) {
        Remedy none = (reader, failure) -> {
            boolean excusable = task.excusesStranded() && failure != Failure.INTACT;
            excusedNow = excusable && isStranded(reader);
            if (excusable && !excusedNow) {
                // The cuts must be those of these hosts again.
                router.route(anchors);
            }
            return false;
        };
        IntStream.of(anchors.readers())
                .filter(v -> !hosts.get(v))
                .forEach(v -> observer.accept(examine(v, hosts, none)));
    }

    /** Whether a replica on every allowed host would leave it short. If so, the router has the cuts. */
    private boolean isStranded(int reader) {
        return !task.mayHost(reader) && router.route(new HostsOnly(task, task::mayHost)) == null;
    }

    /**
     * Adds hosts until every reader is served or excused.
     *
     * @param rows receives the conditions that the hosts missed
     * @return a shortage that no placement can mend
     */
    public Optional<Shortage> repair(BitSet hosts, HostRows rows) {
        List<Shortage> hopeless = new ArrayList<>();
        Remedy addHost = (reader, failure) -> {
            HostRow row = task.combined() ? router.row(hosts) : null;
            if (isStranded(reader)) {
                if (failure == Failure.INTACT || !task.excusesStranded()) {
                    hopeless.add(router.shortage());
                }
                return false;
            }
            hosts.set(rows.mend(row == null ? router.row(hosts) : row, hosts));
            return true;
        };
        // A reader that becomes a host of limited supply no longer stands in for others, who are then examined again.
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int v : anchors.readers()) {
                if (!hosts.get(v) && !isStillServed(v, hosts)) {
                    changed = true;
                    examine(v, hosts, addHost);
                    if (!hopeless.isEmpty()) {
                        return Optional.of(hopeless.get(0));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isStillServed(int reader, BitSet hosts) {
        for (int sender : reliesOn[reader]) {
            if (sender == UNEXAMINED[0] || (sender >= 0 ? !hosts.get(sender) : hosts.get(~sender))) {
                return false;
            }
        }
        return true;
    }

    /** Why these hosts alone do not serve a reader after a failure, if they do not. */
    public Optional<Shortage> shortage(BitSet hosts, int reader, int failure) {
        router.turnTo(reader, failure);
        return hosts.get(reader) || router.route(new HostsOnly(task, hosts::get)) != null
                ? Optional.empty()
                : Optional.of(router.shortage());
    }

    public long work() {
        return router.work();
    }

    private Service examine(int reader, BitSet hosts, Remedy remedy) {
        Cover.OutOfTime.check(budget);
        List<Route> routes = new ArrayList<>();
        List<Shortage> shortages = new ArrayList<>();
        List<Shortage> excused = new ArrayList<>();
        reliesOn[reader] = UNEXAMINED;
        IntList open = new IntList();
        int member = NO_GROUP;
        for (int failure = Failure.INTACT; ; failure = open.removeLast()) {
            Route route = route(reader, failure, member, hosts, remedy);
            if (hosts.get(reader)) {
                return new Service(reader, List.of(), NO_GROUP, List.of(), List.of());
            }
            if (route == null) {
                (excusedNow ? excused : shortages).add(router.shortage());
                member = NO_GROUP;
            } else {
                routes.add(route);
                int sender = route.senders()[0];
                if (failure == Failure.INTACT) {
                    member = !task.combined() && anchors.mayJoin(sender) ? sender : NO_GROUP;
                    open = hitBy(route, reader);
                } else {
                    boolean elsewhere = member != NO_GROUP && !anchors.areGrouped(member, sender);
                    // A route from elsewhere says nothing of the group, so it settles no other failure for a member.
                    if (!elsewhere || !anchors.killsGroup(task.failure(failure), member)) {
                        member = elsewhere ? NO_GROUP : member;
                        open = stillHit(open, route, reader);
                    }
                }
            }
            if (open.isEmpty()) {
                break;
            }
        }
        if (member != NO_GROUP) {
            anchors.join(member);
        }
        remember(
                reader,
                routes,
                Stream.concat(shortages.stream(), excused.stream()).toList(),
                hosts);
        return new Service(reader, routes, member, shortages, excused);
    }

    private @Nullable Route route(int reader, int failure, int member, BitSet hosts, Remedy remedy) {
        router.turnTo(reader, failure);
        anchors.turnTo(hosts, reader, failure, member);
        Route route = router.route(anchors);
        while (route == null && remedy.apply(reader, failure) && !hosts.get(reader)) {
            Cover.OutOfTime.check(budget);
            route = router.route(anchors);
        }
        return route;
    }

    private void remember(int reader, List<Route> routes, List<Shortage> shortages, BitSet hosts) {
        anchors.setUnserved(
                reader,
                routes.isEmpty()
                        ? always
                        : shortages.stream()
                                .mapToInt(Shortage::failure)
                                .sorted()
                                .toArray());
        IntList needed = new IntList();
        for (Route route : routes) {
            for (int sender : route.senders()) {
                if (hosts.get(sender)) {
                    needed.add(sender);
                } else if (task.supplies()[sender] < CoverTask.UNLIMITED) {
                    needed.add(~sender);
                }
            }
        }
        reliesOn[reader] = needed.toArray();
    }

    /** The failures that a route does not hold through, but for those of the reader itself. They are marked too. */
    private IntList hitBy(Route route, int reader) {
        time++;
        IntList hit = new IntList();
        for (int link : route.links()) {
            mark(failuresOfLink[link], reader, hit);
        }
        for (int[] path : route.paths()) {
            Arrays.stream(path).forEach(link -> mark(failuresOfLink[link], reader, hit));
        }
        for (int sender : route.senders()) {
            mark(anchors.unservedIn(sender), reader, hit);
        }
        return hit;
    }

    private void mark(int[] failures, int reader, IntList hit) {
        for (int failure : failures) {
            if (hitAt[failure] != time && !task.failure(failure).kills(reader)) {
                hitAt[failure] = time;
                hit.add(failure);
            }
        }
    }

    private IntList stillHit(IntList open, Route route, int reader) {
        hitBy(route, reader);
        IntList left = new IntList();
        IntStream.of(open.toArray()).filter(failure -> hitAt[failure] == time).forEach(left::add);
        return left;
    }
}
