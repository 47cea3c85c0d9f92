package org.bailiwick.solver.districts.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.proof.branching.Branch;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.jspecify.annotations.Nullable;

/** Removes from a branch what contiguity and the population bounds rule out, until nothing more follows. */
final class Propagation {
    private final ProofInput input;
    private final WorkMeter meter;

    Propagation(ProofInput input, WorkMeter meter) {
        this.input = input;
        this.meter = meter;
    }

    /** The same plans, described more tightly; null when there are none. */
    @Nullable
    Branch tighten(Branch branch) {
        Branch current = branch;
        for (boolean changed = true; changed && !meter.interrupted(); ) {
            int[] choices = current.choices(input.unitCount());
            if (Arrays.stream(choices).anyMatch(count -> count == 0)) {
                return null;
            }
            BitSet takenCenters = new BitSet();
            current.groups().stream()
                    .filter(DistrictGroup::hasFixedCenter)
                    .forEach(group -> takenCenters.set(group.centers()[0]));
            List<DistrictGroup> groups = new ArrayList<>();
            changed = false;
            for (DistrictGroup group : current.groups()) {
                DistrictGroup tight = tighten(group, choices, takenCenters);
                if (tight == null) {
                    return null;
                }
                changed |= tight.centers().length < group.centers().length
                        || !tight.units().equals(group.units());
                if (tight.count() > 1 && tight.count() == tight.centers().length) {
                    changed = true;
                    for (int i = 0; i < tight.count(); i++) {
                        groups.add(tight.part(i, i + 1, new int[] {tight.centers()[i]}));
                    }
                } else {
                    groups.add(tight);
                }
            }
            current = current.withGroups(groups);
        }
        return current;
    }

    private @Nullable DistrictGroup tighten(DistrictGroup group, int[] choices, BitSet takenCenters) {
        meter.spend(200 + 14L * group.units().cardinality());
        BitSet allowed = (BitSet) group.units().clone();
        allowed.andNot(takenCenters);
        if (group.hasFixedCenter() && group.units().get(group.centers()[0])) {
            allowed.set(group.centers()[0]);
        }
        int[] required = allowed.stream().filter(unit -> choices[unit] == 1).toArray();
        long room = group.count() * group.max() - input.populationOf(required);
        for (int unit = allowed.nextSetBit(0); unit >= 0; unit = allowed.nextSetBit(unit + 1)) {
            if (choices[unit] > 1 && input.populations()[unit] > Math.min(room, group.max())) {
                allowed.clear(unit);
            }
        }
        boolean anchored = group.count() == 1 && required.length > 0;
        BitSet reached = reach(anchored ? new int[] {required[0]} : group.centers(), allowed);
        int[] centers = Arrays.stream(group.centers()).filter(reached::get).toArray();
        if (room < 0
                || centers.length < group.count()
                || input.populationOf(reached.stream().toArray()) < group.count() * group.min()) {
            return null;
        }
        return (reached.equals(group.units()) ? group : group.withUnits(reached)).withCenters(centers);
    }

    private BitSet reach(int[] sources, BitSet allowed) {
        Graph graph = input.graph();
        boolean[] seen = new boolean[input.unitCount()];
        BitSet reached = new BitSet(input.unitCount());
        IntList stack = new IntList();
        for (int source : sources) {
            seen[source] = true;
            stack.add(source);
        }
        while (!stack.isEmpty()) {
            int unit = stack.removeLast();
            if (allowed.get(unit)) {
                reached.set(unit);
                for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
                    if (!seen[graph.head(arc)]) {
                        seen[graph.head(arc)] = true;
                        stack.add(graph.head(arc));
                    }
                }
            }
        }
        return reached;
    }
}
