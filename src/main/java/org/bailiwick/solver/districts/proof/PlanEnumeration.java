package org.bailiwick.solver.districts.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.SmallMap;
import org.bailiwick.solver.districts.proof.data.UnitSet;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Searches every plan of a small map, one district after another, each grown from a seed by taking or refusing a
 * neighbor. It first decides whether any plan exists. Then it raises the bound on cut edges one edge at a time, or
 * looks for a smaller deviation. It gives up after a fixed amount of work.
 */
final class PlanEnumeration implements BoundingMethod {
    private static final long MOST_WORK = 15_000 * DistrictProver.WORK_PER_MILLISECOND;
    private static final int NODES_PER_STEP = 500;

    /** The finished districts, latest first, with what they leave and what they have cost. */
    private record Finished(
            @Nullable Finished earlier, int district, UnitSet rest, int count, int cut, long smallest, long largest) {}

    /** A district in the making. The {@code cut} counts its edges to refused units, and those of finished districts. */
    private record Growing(
            Finished finished, int district, UnitSet inside, UnitSet refused, long population, int cut) {}

    private final ProofInput input;
    private final SmallMap map;
    private final List<DistrictGroup> groups;
    private final DistrictGroup[] groupOf;
    private final Incumbent incumbent;
    private final WorkMeter meter;
    private final long total;
    private final UnitSet givenCenters;
    private final Deque<Growing> stack = new ArrayDeque<>();
    private double bound;
    private long mostCut = Long.MAX_VALUE;
    private long work;
    private long workBeforePass;
    private boolean started;
    private boolean hopeless;

    PlanEnumeration(ProofInput input, Incumbent incumbent, WorkMeter meter) {
        this.input = input;
        this.incumbent = incumbent;
        this.meter = meter;
        map = input.smallMap();
        groups = input.groups();
        groupOf = new DistrictGroup[input.districtCount()];
        groups.forEach(group -> Arrays.stream(group.districts()).forEach(district -> groupOf[district] = group));
        total = input.totalPopulation();
        bound = (double) CountingBound.of(input);
        BitSet centers = new BitSet();
        Arrays.stream(input.centers())
                .filter(center -> center != ProofInput.FREE)
                .forEach(centers::set);
        givenCenters = UnitSet.of(centers);
    }

    @Override
    public void step() {
        if (!started || (countsCuts() && mostCut == Long.MAX_VALUE)) {
            startPass();
        }
        long before = work;
        for (int node = 0; node < NODES_PER_STEP && !stack.isEmpty(); node++) {
            grow(stack.pop());
        }
        meter.spend(work - before + 1);
        if (stack.isEmpty() && mostCut == Long.MAX_VALUE) {
            bound = countsCuts() ? bound : incumbent.value();
        } else if (stack.isEmpty()) {
            bound = Math.min(incumbent.value(), (double) mostCut + 1);
            // Each further edge multiplies the work, by 1.5 or more once the passes are long.
            double needed = (double) (work - workBeforePass) * StrictMath.pow(1.5, incumbent.value() - bound);
            hopeless = work > MOST_WORK / 40 && needed > MOST_WORK;
            startPass();
        }
    }

    private boolean countsCuts() {
        return input.goal() == ProofInput.Goal.CUT_EDGES && incumbent.exists();
    }

    private void startPass() {
        started = true;
        workBeforePass = work;
        mostCut = countsCuts() ? (long) bound : Long.MAX_VALUE;
        stack.clear();
        startDistrict(new Finished(null, -1, map.all(), 0, 0, total / input.districtCount(), ceilingOfMean()));
    }

    private long ceilingOfMean() {
        return (total + input.districtCount() - 1) / input.districtCount();
    }

    /** Grows from the next given center or else, in each kind of district left, from the most populous unit. */
    private void startDistrict(Finished finished) {
        BitSet done = new BitSet();
        for (Finished some = finished; some.earlier != null; some = some.earlier) {
            done.set(some.district);
        }
        int seed = finished.rest.first();
        for (int unit = seed; unit >= 0; unit = finished.rest.after(unit)) {
            seed = map.population(unit) > map.population(seed) ? unit : seed;
        }
        for (DistrictGroup group : groups) {
            for (int district : group.districts()) {
                if (!done.get(district)) {
                    int center = input.centers()[district];
                    push(finished, district, center == ProofInput.FREE ? seed : center);
                    if (center != ProofInput.FREE) {
                        return;
                    }
                    break;
                }
            }
        }
    }

    private void push(Finished finished, int district, int seed) {
        if (finished.count == input.districtCount() - 1) {
            if (map.piece(seed, finished.rest).equals(finished.rest)) {
                offer(finished, district);
            }
            return;
        }
        UnitSet refused = givenCenters.within(finished.rest).without(seed);
        int cut = finished.cut + edges(seed, refused);
        stack.push(new Growing(finished, district, UnitSet.of(seed), refused, map.population(seed), cut));
    }

    private void offer(Finished finished, int lastDistrict) {
        int[] plan = new int[input.unitCount()];
        Arrays.fill(plan, lastDistrict);
        for (Finished some = finished; some.earlier != null; some = some.earlier) {
            for (int unit : some.earlier.rest.minus(some.rest).toArray()) {
                plan[unit] = some.district;
            }
        }
        work += 30L * plan.length;
        incumbent.offer(plan);
    }

    /** Parallel edges count once, which can only lower the cut; finished plans are measured in full. */
    private int edges(int unit, UnitSet to) {
        return map.neighbors(unit).within(to).size();
    }

    private long least(Finished finished, long min) {
        return narrows() ? Math.max(min, finished.largest - (long) incumbent.value() + 1) : min;
    }

    private long most(Finished finished, long max) {
        return narrows() ? Math.min(max, finished.smallest + (long) incumbent.value() - 1) : max;
    }

    private boolean narrows() {
        return input.goal() == ProofInput.Goal.DEVIATION && incumbent.exists();
    }

    private void grow(Growing node) {
        Finished finished = node.finished;
        work += 40 + 2L * finished.rest.size();
        long min = least(finished, groupOf[node.district].min());
        long max = most(finished, groupOf[node.district].max());
        UnitSet open = finished.rest.minus(node.inside).minus(node.refused);
        UnitSet frontier = map.surroundings(node.inside).within(open);
        long cut = node.cut;
        int next = -1;
        long urgency = -1;
        for (int unit = frontier.first(); unit >= 0; unit = frontier.after(unit)) {
            int inward = edges(unit, node.inside);
            int outward = edges(unit, node.refused);
            cut += Math.min(inward, outward);
            long pull = node.population + map.population(unit) > max ? 1000 : 2L * outward + inward;
            if (pull > urgency) {
                urgency = pull;
                next = unit;
            }
        }
        if (node.population > max || cut > mostCut || !canFinish(node, min)) {
            return;
        }
        if (next < 0) {
            finish(node);
            return;
        }
        int cutIfRefused = node.cut + edges(next, node.inside);
        stack.push(new Growing(
                finished, node.district, node.inside, node.refused.with(next), node.population, cutIfRefused));
        long population = node.population + map.population(next);
        if (population <= max) {
            int cutIfTaken = node.cut + edges(next, node.refused);
            stack.push(
                    new Growing(finished, node.district, node.inside.with(next), node.refused, population, cutIfTaken));
        }
    }

    /** Whether the district can still reach its minimum, and the pieces with refused units can hold the others. */
    private boolean canFinish(Growing node, long min) {
        Finished finished = node.finished;
        if (map.population(map.piece(node.inside.first(), finished.rest.minus(node.refused))) < min) {
            return false;
        }
        long otherMin = Long.MAX_VALUE;
        for (DistrictGroup group : groups) {
            otherMin = Math.min(otherMin, least(finished, group.min()));
        }
        UnitSet outside = finished.rest.minus(node.inside);
        int districtsLeft = input.districtCount() - finished.count - 1;
        for (UnitSet waiting = node.refused; !waiting.isEmpty(); ) {
            UnitSet piece = map.piece(waiting.first(), outside);
            if (--districtsLeft < 0 || map.population(piece) < otherMin) {
                return false;
            }
            waiting = waiting.minus(piece);
        }
        return true;
    }

    private void finish(Growing node) {
        Finished earlier = node.finished;
        Finished finished = new Finished(
                earlier,
                node.district,
                earlier.rest.minus(node.inside),
                earlier.count + 1,
                node.cut,
                Math.min(earlier.smallest, node.population),
                Math.max(earlier.largest, node.population));
        long min = groups.stream()
                .mapToLong(group -> least(finished, group.min()))
                .min()
                .orElseThrow();
        long max = groups.stream()
                .mapToLong(group -> most(finished, group.max()))
                .max()
                .orElseThrow();
        int left = input.districtCount() - finished.count;
        long population = map.population(finished.rest);
        if (finished.rest.size() >= left && population >= left * min && population <= left * max) {
            startDistrict(finished);
        }
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public boolean finished() {
        boolean onlyExistence = input.goal() == ProofInput.Goal.INERTIA || input.goal() == ProofInput.Goal.ANY_PLAN;
        return bound >= incumbent.value() || (onlyExistence && incumbent.exists()) || hopeless || work > MOST_WORK;
    }

    @Override
    public String method() {
        return "exhaustive search";
    }
}
