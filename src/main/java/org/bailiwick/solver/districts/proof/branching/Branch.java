package org.bailiwick.solver.districts.proof.branching;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;

/**
 * A node of the branch and bound for inertia: the plans whose districts obey these groups.
 *
 * @param bound none of those plans costs less
 * @param screened whether the {@link CenterRelaxation} has already had its turn
 */
public record Branch(List<DistrictGroup> groups, double bound, Start start, boolean screened) {
    /** What a relaxation inherits from its parent's; empty where there is nothing. */
    public record Start(double[] unitPrices, double[] centerPrices, List<PricedDistrict> districts) {
        public static final Start NONE = new Start(new double[0], new double[0], List.of());
    }

    public boolean hasFixedCenters() {
        return groups.stream().allMatch(DistrictGroup::hasFixedCenter);
    }

    /** The plans that keep the unit out of the group, then those that put it in. */
    List<Branch> splitOnUnit(int unit, int group) {
        List<DistrictGroup> outside = new ArrayList<>(groups);
        outside.set(group, groups.get(group).without(unit));
        List<DistrictGroup> inside = new ArrayList<>(groups);
        inside.replaceAll(other -> other.without(unit));
        inside.set(group, groups.get(group));
        return List.of(child(outside), child(inside));
    }

    /** One child for each number of the group's centers that can lie in {@code region}, the rest lying elsewhere. */
    List<Branch> splitOnCenters(int group, int[] region, int[] elsewhere) {
        DistrictGroup whole = groups.get(group);
        List<Branch> children = new ArrayList<>();
        int most = Math.min(whole.count(), region.length);
        for (int inside = Math.max(0, whole.count() - elsewhere.length); inside <= most; inside++) {
            List<DistrictGroup> parts = new ArrayList<>(groups);
            parts.set(group, whole.part(0, inside, region));
            parts.add(whole.part(inside, whole.count(), elsewhere));
            parts.removeIf(part -> part.count() == 0);
            children.add(child(parts));
        }
        return children;
    }

    /** For each unit, how many groups may take it. */
    public int[] choices(int unitCount) {
        int[] choices = new int[unitCount];
        for (DistrictGroup group : groups) {
            for (int unit = group.units().nextSetBit(0);
                    unit >= 0;
                    unit = group.units().nextSetBit(unit + 1)) {
                choices[unit]++;
            }
        }
        return choices;
    }

    public Branch withGroups(List<DistrictGroup> newGroups) {
        return new Branch(newGroups, bound, start, screened);
    }

    private Branch child(List<DistrictGroup> childGroups) {
        return new Branch(childGroups, bound, start, false);
    }
}
