package org.bailiwick.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Center;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The scores of real plans, against values that were published or computed by other programs. */
class ReferenceScoresTest {
    /** Dave's Redistricting sums these over five groups with constants of its own. The catalogue has no such score. */
    private static final Set<String> NOT_OFFERED = Set.of("expected_opportunity", "expected_coalition");

    private final Map<String, Imported> maps = new HashMap<>();

    private record Row(
            String set, String plan, String columns, String score, String district, String value, double tolerance) {
        static Row parse(String line) {
            String[] cells = line.split(",", -1);
            return new Row(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], Double.parseDouble(cells[6]));
        }

        /**
         * Connecticut's precincts meet in T-junctions. Dissolved as they are, they leave cracks of no area and up to
         * 2.6 km of outline, which the reference counts as perimeter. Bailiwick counts no crack within its snapping
         * distance, but both sides of a wider overlap, so its score lies between that and one with neither.
         */
        boolean hasCracks() {
            return set.startsWith("connecticut") && score.matches("polsby_popper|schwartzberg");
        }

        boolean needsShapes() {
            return score.matches("polsby_popper|reock|convex_hull|schwartzberg");
        }
    }

    @TestFactory
    Stream<DynamicTest> everyScoreMatches() throws IOException {
        Map<String, List<Row>> byPlan = Files.readAllLines(data("expected.csv")).stream()
                .skip(1)
                .map(Row::parse)
                .filter(row -> !row.plan().isEmpty() && !NOT_OFFERED.contains(row.score()))
                .collect(Collectors.groupingBy(
                        row -> row.set() + " " + row.plan() + (row.needsShapes() ? ", shapes" : ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        assertThat(byPlan).hasSizeGreaterThan(40);
        return byPlan.entrySet().stream()
                .map(plan -> DynamicTest.dynamicTest(plan.getKey(), () -> check(plan.getValue())));
    }

    private void check(List<Row> rows) throws IOException {
        Row first = rows.get(0);
        boolean isProfile = first.set().endsWith(".csv");
        Imported map = isProfile ? null : maps.computeIfAbsent(first.set() + first.needsShapes(), key -> map(first));
        ScoredPlan plan = isProfile
                ? profile(first.plan())
                : new ScoredPlan(map.dataset(), plan(first.set(), first.plan(), map), List.of(), map.shapes());
        for (Row row : rows) {
            ScoreCatalogue.Entry entry = ScoreCatalogue.named(row.score().replace('_', '-'));
            Figure figure = ScoreCatalogue.figure(
                    entry.score(), subject(entry.topic(), row, map).tally(plan));
            int district = plan.names(t -> true).indexOf(row.district());
            double value = row.district().matches("|mean")
                    ? figure.value()
                    : figure.columns().get(0).values()[district];
            if (row.hasCracks()) {
                double polsbyPopper =
                        withCracksClosed(map.shapes(), plan.territories().get(district));
                double closed = row.score().equals("schwartzberg") ? 1 / Math.sqrt(polsbyPopper) : polsbyPopper;
                double open = Double.parseDouble(row.value());
                assertThat(value)
                        .as("%s", row)
                        .isBetween(Math.min(open, closed), Math.max(open, closed) + row.tolerance());
            } else if (row.value().isEmpty()) {
                assertThat(figure.isAbsent()).as("%s", row).isTrue();
            } else {
                assertThat(value)
                        .as("%s", row)
                        .isCloseTo(Double.parseDouble(row.value()), within(row.tolerance() + 1e-9));
            }
        }
    }

    /** The Polsby-Popper score of a dissolved district, in which gaps within the usual snapping distance are filled. */
    private static double withCracksClosed(Shapes shapes, Territory district) {
        double halfGapDegrees = 0.125 / 111_000;
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);
        Geometry outline = OverlayNGRobust.union(IntStream.of(district.members())
                .mapToObj(unit -> BufferOp.bufferOp(shapes.vertices().get(unit), halfGapDegrees, sharp))
                .toList());
        return 4 * Math.PI * Ground.area(outline) / Math.pow(Ground.length(outline), 2);
    }

    private static Subject subject(Topic topic, Row row, Imported map) {
        String columns = row.columns().replaceFirst("^(old|homes): ", "");
        return switch (topic) {
            case POPULATION -> PopulationScores.SUBJECT;
            case SHAPE -> ShapeScores.SUBJECT;
            case REGION -> new RegionColumn(columns);
            case GROUP -> GroupShare.of(columns);
            case ELECTION -> Election.of(columns.isEmpty() ? "a:b" : columns);
            case RETENTION -> new PreviousPlan(columns, plan(row.set(), columns, map));
            case INCUMBENTS ->
                new Incumbents(Stream.of(columns.split(" "))
                        .map(id -> new Center(id, null, null, null, null))
                        .toList());
        };
    }

    private static Imported map(Row row) {
        Path folder = data(row.set());
        ReadOptions options = ReadOptions.NONE;
        if (Files.exists(folder.resolve("edges.csv")) && !row.needsShapes()) {
            options = options.with(ReadOption.EDGES, folder.resolve("edges.csv").toString());
        }
        if (Files.exists(folder.resolve("units.csv")) && !row.needsShapes()) {
            return TestFiles.load(folder.resolve("units.csv"), options);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return TestFiles.load(
                    files.filter(file -> file.toString().matches(".*\\.(zip|gpkg)"))
                            .findFirst()
                            .orElseThrow(),
                    options);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** From a file, or from a column of the map. */
    private static List<Territory> plan(String set, String name, Imported map) {
        if (name.endsWith(".csv")) {
            return PlanReader.read(data(set).resolve(name), map.dataset(), map.shapes(), false, ReadOptions.NONE)
                    .territories();
        }
        Grouping districts = Grouping.of(map.dataset().requireColumn(name, "plan"));
        int[][] members = Groups.of(districts.groups(), districts.names().size());
        return IntStream.range(0, members.length)
                .mapToObj(d -> new Territory(districts.names().get(d), Territory.NO_CENTER, members[d]))
                .toList();
    }

    /** A list of district shares, with turnouts that tilt their mean to the stated overall share. */
    private static ScoredPlan profile(String name) throws IOException {
        String[] cells = Files.readAllLines(data("vote-shares.csv")).stream()
                .filter(line -> line.startsWith(name + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        double[] shares =
                Stream.of(cells[2].split(" ")).mapToDouble(Double::parseDouble).toArray();
        double low = -200;
        double high = 200;
        while (high - low > 1e-11) {
            double tilt = (low + high) / 2;
            double overall = DoubleStream.of(shares)
                            .map(share -> share * Math.exp(tilt * share))
                            .sum()
                    / DoubleStream.of(shares)
                            .map(share -> Math.exp(tilt * share))
                            .sum();
            if (overall < Double.parseDouble(cells[1])) {
                low = tilt;
            } else {
                high = tilt;
            }
        }
        double tilt = low;
        return Plans.ofVotes(
                DoubleStream.of(shares)
                        .map(share -> share * Math.exp(tilt * share))
                        .toArray(),
                DoubleStream.of(shares)
                        .map(share -> (1 - share) * Math.exp(tilt * share))
                        .toArray());
    }

    private static Path data(String name) {
        return SharedData.path("data/fairness/" + name);
    }
}
