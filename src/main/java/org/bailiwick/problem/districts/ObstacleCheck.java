package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Certificate;
import org.bailiwick.problem.districts.DistrictSpecs.DistrictSpec;
import org.bailiwick.score.ShareCount;

/** Checks a certificate that no district plan exists, from the request and with none of the search's code. */
final class ObstacleCheck {
    /** The search names a stranded unit only when far fewer connected sets around it are too small. */
    private static final int MOST_SETS = 5_000;

    private final Setup setup;
    private final Graph graph;
    private final StatedLimits limits;
    private final int count;
    private final int[] homes;
    private final double leastMin;
    private final double greatestMax;
    /** The district that each unit must be in, as its center or by a lock, or NONE. */
    private final int[] holder;
    /** The districts that take no further unit. */
    private final BitSet closed = new BitSet();

    /** Whether neighbors in two nests are taken for no neighbors, since no district can use their border. */
    private final boolean withinNests;

    private ObstacleCheck(Setup setup, List<Bridge> bridges, boolean withinNests) {
        this.setup = setup;
        this.withinNests = withinNests;
        homes = StatedGoals.homes(setup.wanted(), setup.map());
        graph = setup.map().edges().withBridges(bridges).graph();
        limits = StatedLimits.of(setup);
        count = setup.specs().size();
        leastMin = Arrays.stream(limits.min()).min().orElseThrow();
        greatestMax = Arrays.stream(limits.max()).max().orElseThrow();
        holder = new int[graph.vertexCount()];
        Arrays.fill(holder, NONE);
        IntStream.range(0, count).forEach(this::noteLocks);
    }

    /** An argument about neighbors may hold on the whole map, or only once its nests are cut apart. */
    static boolean confirms(Setup setup, List<Bridge> bridges, Certificate certificate) {
        return new ObstacleCheck(setup, bridges, false).holds(certificate)
                || (!setup.nests().isEmpty() && new ObstacleCheck(setup, bridges, true).holds(certificate));
    }

    private void noteLocks(int district) {
        DistrictSpec spec = setup.specs().get(district);
        if (spec.origin != NONE) {
            closed.set(district, setup.wanted().lockedDistricts().contains(spec.name));
            IntStream.of(setup.request().plan().get(spec.origin).members())
                    .filter(v -> setup.locked().get(v) && setup.planLabels()[v] == spec.origin)
                    .forEach(v -> holder[v] = district);
        }
        if (spec.center != NONE) {
            holder[spec.center] = district;
        }
    }

    private boolean holds(Certificate certificate) {
        if (certificate instanceof Certificate.Oversized oversized) {
            return oversized.vertices().length > 0
                    && IntStream.of(oversized.vertices()).allMatch(this::isOversized);
        }
        if (certificate instanceof Certificate.CutVertex cut) {
            return burden(cut.vertex()) > greatestMax;
        }
        if (certificate instanceof Certificate.Stranded stranded) {
            return isStranded(stranded.vertex());
        }
        if (certificate instanceof Certificate.Locks locks) {
            return holder[locks.vertex()] == NONE ? isWalledIn(locks.vertex()) : cannotGrow(locks.vertex());
        }
        return (certificate instanceof Certificate.TooFewVertices && count > holder.length)
                || (certificate instanceof Certificate.EmptyRange
                        && districts().anyMatch(d -> limits.min()[d] > limits.max()[d]))
                || (certificate instanceof Certificate.Totals
                        && (cannotShare(d -> true) || cannotShare(d -> !closed.get(d))))
                || (certificate instanceof Certificate.Islands && partsDoNotAddUp())
                || (certificate instanceof Certificate.Nesting && withinNests && partsDoNotAddUp())
                || (certificate instanceof Certificate.Incumbents && mustPairIncumbents())
                || (certificate instanceof Certificate.Shares && lacksShares());
    }

    private boolean mustPairIncumbents() {
        int[] held =
                IntStream.of(homes).map(v -> holder[v]).filter(d -> d != NONE).toArray();
        return homes.length > count || repeats(homes) || repeats(held);
    }

    private static boolean repeats(int[] values) {
        return IntStream.of(values).distinct().count() < values.length;
    }

    private boolean lacksShares() {
        return StatedGoals.limits(setup.request()).stream()
                .anyMatch(limit -> ShareCount.of(limit, setup.map())
                        .filter(shares -> new ShareCheck(limits, shares).rulesOut(StatedGoals.least(limit)))
                        .isPresent());
    }

    private boolean isOversized(int unit) {
        return limits.people()[unit] > (holder[unit] == NONE ? greatestMax : limits.max()[holder[unit]]);
    }

    /** Whether these districts cannot hold the people who are not locked in others, which take nobody else. */
    private boolean cannotShare(IntPredicate chosen) {
        double people = limits.sum(units().filter(v -> holder[v] == NONE || chosen.test(holder[v])));
        return people
                        < districts()
                                .filter(chosen)
                                .mapToDouble(d -> limits.min()[d])
                                .sum()
                || people
                        > districts()
                                .filter(chosen)
                                .mapToDouble(d -> limits.max()[d])
                                .sum();
    }

    /** Every part of the map holds a whole number of districts, with one for each center and for each incumbent in it. */
    private boolean partsDoNotAddUp() {
        BitSet centers = new BitSet();
        setup.specs().stream().filter(spec -> spec.center != NONE).forEach(spec -> centers.set(spec.center));
        BitSet lived = new BitSet();
        IntStream.of(homes).forEach(lived::set);
        int withoutCenter = count - centers.cardinality();
        BitSet seen = new BitSet();
        double fewest = 0;
        double most = 0;
        for (int first = 0; first < holder.length; first = seen.nextClearBit(first)) {
            int[] part = piece(first, v -> true, seen);
            double people = limits.sum(IntStream.of(part));
            double given = (double) IntStream.of(part).filter(centers::get).count();
            double incumbents = (double) IntStream.of(part).filter(lived::get).count();
            double needed = Math.max(
                    Math.max(1, Math.max(given, incumbents)), people == 0 ? 0 : Math.ceil(people / greatestMax));
            double allowed = Math.min(
                    Math.min(part.length, given + withoutCenter), leastMin > 0 ? Math.floor(people / leastMin) : count);
            if (needed > allowed) {
                return true;
            }
            fewest += needed;
            most += allowed;
        }
        return count < fewest || count > most;
    }

    /** A unit's people, and those of the pieces behind it that are too small for a district of their own. */
    private double burden(int unit) {
        BitSet seen = new BitSet();
        seen.set(unit);
        double burden = limits.people()[unit];
        for (int neighbor : neighbors(unit).toArray()) {
            double people = limits.sum(IntStream.of(piece(neighbor, v -> true, seen)));
            burden += people < leastMin ? people : 0;
        }
        return burden;
    }

    /** Grows every connected set around the unit until it is no longer too small, and finds it too large then. */
    private boolean isStranded(int unit) {
        if (limits.people()[unit] >= leastMin) {
            return limits.people()[unit] > greatestMax;
        }
        Set<Set<Integer>> tooSmall = new HashSet<>();
        Deque<Set<Integer>> waiting = new ArrayDeque<>(List.of(Set.of(unit)));
        while (!waiting.isEmpty() && tooSmall.size() <= MOST_SETS) {
            Set<Integer> set = waiting.pop();
            double people = limits.sum(set.stream().mapToInt(v -> v));
            for (int next : set.stream()
                    .flatMapToInt(this::neighbors)
                    .filter(v -> !set.contains(v))
                    .distinct()
                    .toArray()) {
                if (people + limits.people()[next] < leastMin) {
                    Set<Integer> larger = new HashSet<>(set);
                    larger.add(next);
                    if (tooSmall.add(larger)) {
                        waiting.add(larger);
                    }
                } else if (people + limits.people()[next] <= greatestMax) {
                    return false;
                }
            }
        }
        return waiting.isEmpty();
    }

    /** The district that holds this unit is too large already, or cannot reach all its units or enough people. */
    private boolean cannotGrow(int unit) {
        int district = holder[unit];
        BitSet seen = new BitSet();
        int[] inReach = piece(unit, v -> holder[v] == district || (holder[v] == NONE && !closed.get(district)), seen);
        return limits.sum(units().filter(v -> holder[v] == district)) > limits.max()[district]
                || units().anyMatch(v -> holder[v] == district && !seen.get(v))
                || limits.sum(IntStream.of(inReach)) < limits.min()[district];
    }

    /** The free units around this one touch only closed districts, and are too few for a district that has no unit yet. */
    private boolean isWalledIn(int unit) {
        int[] free = piece(unit, v -> holder[v] == NONE, new BitSet());
        double people = limits.sum(IntStream.of(free));
        BitSet begun = new BitSet();
        IntStream.of(holder).filter(district -> district != NONE).forEach(begun::set);
        return IntStream.of(free).flatMap(this::neighbors).allMatch(v -> holder[v] == NONE || closed.get(holder[v]))
                && districts().allMatch(d -> begun.get(d) || people < limits.min()[d]);
    }

    /** The units not yet seen that can be reached from the first through allowed ones. They are seen afterwards. */
    private int[] piece(int first, IntPredicate allowed, BitSet seen) {
        IntList piece = new IntList();
        IntList stack = new IntList();
        stack.add(first);
        while (!stack.isEmpty()) {
            int unit = stack.removeLast();
            if (!seen.get(unit) && allowed.test(unit)) {
                seen.set(unit);
                piece.add(unit);
                neighbors(unit).forEach(stack::add);
            }
        }
        return piece.toArray();
    }

    private IntStream neighbors(int unit) {
        return IntStream.range(graph.firstArc(unit), graph.endArc(unit))
                .map(graph::head)
                .filter(v -> !(withinNests && setup.nests().separate(unit, v)));
    }

    private IntStream units() {
        return IntStream.range(0, holder.length);
    }

    private IntStream districts() {
        return IntStream.range(0, count);
    }
}
