package org.bailiwick.problem.territories;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Distances;
import org.bailiwick.problem.PlainDijkstra;
import org.bailiwick.problem.Request;

/** Checks a certificate that the limits of overlapping territories cannot all hold, by counting memberships. */
final class HallCheck {
    private final TerritoryLimits limits;

    /** For each center, the places that it may serve. */
    private final List<IntPredicate> reaches;
    /** The center that stands at each place, or -1. */
    private final int[] ownCenter;

    HallCheck(Request<TerritoriesParameters> request) {
        limits = TerritoryLimits.of(request);
        reaches = reaches(
                MembershipCosts.read(request, limits.centers()).distances(),
                limits.centers().vertices());
        ownCenter = new int[request.dataset().size()];
        Arrays.fill(ownCenter, -1);
        for (int center = 0; center < reaches.size(); center++) {
            ownCenter[limits.centers().vertices()[center]] = center;
        }
    }

    private static List<IntPredicate> reaches(Distances distances, int[] centers) {
        if (distances instanceof Distances.AlongEdges edges) {
            int[] parts = PlainDijkstra.parts(edges.graph(), edges.lengths());
            return IntStream.of(centers)
                    .<IntPredicate>mapToObj(center -> place -> parts[place] == parts[center])
                    .toList();
        }
        return IntStream.of(centers)
                .mapToObj(distances::lookupFrom)
                .<IntPredicate>map(distance -> place -> Double.isFinite(distance.applyAsDouble(place)))
                .toList();
    }

    boolean confirms(Certificate certificate) {
        if (certificate instanceof Certificate.Unreachable lost) {
            int[] all = IntStream.range(0, reaches.size()).toArray();
            return lost.vertices().length > 0
                    && IntStream.of(lost.vertices()).allMatch(place -> inReach(all, place) < limits.minCover()[place]);
        }
        return certificate instanceof Certificate.HallSet set && cannotBeBalanced(set.centers());
    }

    /** Each place gives these centers at least what the others cannot take, and at most what it may. */
    private boolean cannotBeBalanced(int[] centers) {
        BitSet chosen = new BitSet();
        IntStream.of(centers).forEach(chosen::set);
        int[] inside = chosen.stream().toArray();
        int[] outside = IntStream.range(0, reaches.size())
                .filter(center -> !chosen.get(center))
                .toArray();
        long fewest = 0;
        long most = 0;
        for (int place = 0; place < ownCenter.length; place++) {
            int ownInside = ownCenter[place] >= 0 && chosen.get(ownCenter[place]) ? 1 : 0;
            int ownOutside = ownCenter[place] >= 0 ? 1 - ownInside : 0;
            fewest += Math.max(ownInside, limits.minCover()[place] - inReach(outside, place));
            most += Math.min(inReach(inside, place), limits.maxCover()[place] - ownOutside);
        }
        return fewest
                        > IntStream.of(inside)
                                .mapToLong(center -> limits.maxSize()[center])
                                .sum()
                || most
                        < IntStream.of(inside)
                                .mapToLong(center -> limits.minSize()[center])
                                .sum();
    }

    private int inReach(int[] centers, int place) {
        int count = 0;
        for (int center : centers) {
            count += reaches.get(center).test(place) ? 1 : 0;
        }
        return count;
    }
}
