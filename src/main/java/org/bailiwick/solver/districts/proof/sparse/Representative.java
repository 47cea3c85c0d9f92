package org.bailiwick.solver.districts.proof.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bailiwick.solver.districts.proof.data.Points;

/**
 * A center that stands in for those around it, between two passes over all centers.
 *
 * @param weight their use, as a multiple of its own
 */
record Representative(Center center, double weight) {
    /** The side of the finest squares, against the distance at which a center costs one temperature more. */
    private static final double SIDE = 1.2;

    private record Square(int level, double column, double row) {}

    /**
     * The cheapest center of each square. Among the cheap centers the squares are so small that those inside differ by
     * about a temperature. Dear centers only stand guard against drifting prices, and share larger squares.
     */
    static List<Representative> choose(Center[] centers, PricedMap map, double blur) {
        double ideal = map.sizes().ideal();
        Map<Square, List<Center>> squares = new LinkedHashMap<>();
        for (Center center : centers) {
            double excess = Math.max(0, center.netCost + map.districtPrice()) / ideal;
            double area = SIDE * SIDE * (blur * center.scale + excess) / Points.KM2_PER_M2;
            int level = (Math.getExponent(area) + 1) >> 1;
            Square square = new Square(
                    level, Math.floor(Math.scalb(center.x, -level)), Math.floor(Math.scalb(center.y, -level)));
            squares.computeIfAbsent(square, key -> new ArrayList<>()).add(center);
        }
        List<Representative> chosen = new ArrayList<>();
        for (List<Center> members : squares.values()) {
            Center cheapest = members.stream()
                    .min(Comparator.comparingDouble(center -> center.netCost))
                    .orElseThrow();
            double weight = 0;
            for (Center member : members) {
                weight += StrictMath.exp((cheapest.netCost - member.netCost) / (blur * cheapest.scale * ideal));
            }
            chosen.add(new Representative(cheapest, weight));
        }
        return chosen;
    }
}
