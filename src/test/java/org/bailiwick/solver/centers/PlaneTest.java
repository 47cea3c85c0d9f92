package org.bailiwick.solver.centers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Site;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaneTest {
    private static final int SIZE = 300;

    @ParameterizedTest(name = "{0} by {1}")
    @CsvSource({"1, 500", "500, 1", "12, 12", "1000, 1000"})
    void ballsAndNearestSitesAreThoseOfAScan(int width, int height) {
        for (long seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Footprints points = Footprints.ofPoints(
                    Datasets.values(SIZE, v -> random.nextInt(width)),
                    Datasets.values(SIZE, v -> random.nextInt(height)));
            int[] sites = random.ints(80, 0, SIZE).distinct().toArray();
            List<Site> open =
                    IntStream.of(sites).<Site>mapToObj(Site.AtVertex::new).toList();
            Plane plane = new Plane(points);
            Space.Nearest nearest = plane.nearest(open);

            for (int v = 0; v < SIZE; v++) {
                int from = v;
                double radius = random.nextInt(Math.max(width, height) / 3);
                assertThat(nearest.distance()[v])
                        .as("seed %d", seed)
                        .isEqualTo(points.distance(v, sites[nearest.site()[v]]))
                        .isEqualTo(IntStream.of(sites)
                                .mapToDouble(site -> points.distance(from, site))
                                .min()
                                .orElseThrow());
                assertThat(plane.ball(new Site.AtVertex(v), radius).vertices())
                        .as("seed %d", seed)
                        .isEqualTo(IntStream.range(0, SIZE)
                                .filter(u -> points.distance(from, u) <= radius)
                                .boxed()
                                .sorted(Comparator.comparingDouble(u -> points.x()[u]))
                                .mapToInt(u -> u)
                                .toArray());
            }
        }
    }
}
