package org.bailiwick.geo.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.UnionFind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

class LineNetworkTest {
    /** Along grid lines that are 1.1 km apart, with each end up to 0.2 m off. */
    private static LineString line(int[] ends, Random random) {
        return Shapes.FACTORY.createLineString(IntStream.of(0, 2)
                .mapToObj(i -> new Coordinate(
                        ends[i] / 100.0 + 1e-6 * random.nextDouble(),
                        60 + ends[i + 1] / 100.0 + 1e-6 * random.nextDouble()))
                .toArray(Coordinate[]::new));
    }

    private static boolean touches(int[] line, int x, int y) {
        return line[0] <= x && x <= line[2] && line[1] <= y && y <= line[3];
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void linesAreConnectedExactlyWhereTheyMeetOnAGrid(long seed) {
        Random random = new Random(seed);
        boolean joinCrossings = seed % 2 == 0;
        List<int[]> lines = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            int x = random.nextInt(15);
            int y = random.nextInt(15);
            int length = 1 + random.nextInt(5);
            lines.add(random.nextBoolean() ? new int[] {x, y, x + length, y} : new int[] {x, y, x, y + length});
        }
        UnionFind expected = new UnionFind(lines.size());
        for (int x = 0; x < 20; x++) {
            for (int y = 0; y < 20; y++) {
                int east = x;
                int north = y;
                int[] here = IntStream.range(0, lines.size())
                        .filter(i -> touches(lines.get(i), east, north))
                        .toArray();
                boolean anEnd = Arrays.stream(here)
                        .mapToObj(lines::get)
                        .anyMatch(l -> (l[0] == east && l[1] == north) || (l[2] == east && l[3] == north));
                if (anEnd || joinCrossings) {
                    Arrays.stream(here).forEach(i -> expected.union(i, here[0]));
                }
            }
        }
        List<LineString> drawn = lines.stream().map(ends -> line(ends, random)).toList();
        LineNetwork network = LineNetwork.of(drawn, List.of(), 1, joinCrossings);
        UnionFind found = new UnionFind(network.nodes().size());
        int[] nodeOfLine = new int[lines.size()];
        for (LineNetwork.Piece piece : network.pieces()) {
            found.union(piece.from(), piece.to());
            nodeOfLine[piece.line()] = piece.from();
        }
        for (int a = 0; a < lines.size(); a++) {
            for (int b = 0; b < a; b++) {
                assertThat(found.find(nodeOfLine[a]) == found.find(nodeOfLine[b]))
                        .isEqualTo(expected.find(a) == expected.find(b));
            }
        }
        double length = drawn.stream().mapToDouble(Ground::length).sum();
        assertThat(network.pieces().stream()
                        .mapToDouble(piece -> Ground.length(piece.route()))
                        .sum())
                .isBetween(length - 20, length + 20);
    }
}
