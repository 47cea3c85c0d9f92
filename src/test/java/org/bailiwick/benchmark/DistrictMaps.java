package org.bailiwick.benchmark;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.Datasets;

/** The maps of the district benchmark. */
final class DistrictMaps {
    static final Path ROOT = Path.of("..", "shared", "data", "districting");

    private DistrictMaps() {}

    /** The rows of a CSV file, by column name. */
    static List<Map<String, String>> rows(Path file) {
        Table table = TableReader.read(file, ReadOptions.NONE);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> IntStream.range(0, table.header().size())
                        .boxed()
                        .collect(Collectors.toMap(table.header()::get, column -> table.cell(row, column))))
                .toList();
    }

    /** A published instance, with its own planar coordinates and, where it has them, its authors' bridges. */
    static Dataset published(String name) {
        Path folder = ROOT.resolve(name);
        List<Map<String, String>> units = rows(folder.resolve("units.csv"));
        List<Map<String, String>> pairs = new ArrayList<>(rows(folder.resolve("edges.csv")));
        if (Files.exists(folder.resolve("bridges.csv"))) {
            pairs.addAll(rows(folder.resolve("bridges.csv")));
        }
        List<String> ids = units.stream().map(unit -> unit.get("id")).toList();
        Map<String, Integer> index = IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, v -> v));
        Graph graph = new Graph(
                ids.size(),
                pairs.stream().mapToInt(pair -> index.get(pair.get("a"))).toArray(),
                pairs.stream().mapToInt(pair -> index.get(pair.get("b"))).toArray());
        List<Column> columns = List.of(
                new Column.Numbers("population", numbers(units, "population")),
                new Column.Texts(
                        "county",
                        ids.stream()
                                .map(id -> id.substring(0, Math.min(5, id.length())))
                                .toList()));
        Footprints places = Footprints.ofPoints(numbers(units, "x"), numbers(units, "y"));
        return new Dataset(
                Dataset.Kind.MAP, new Dataset.Vertices(ids, ids, columns, "population", places), Edges.of(graph));
    }

    static Dataset read(String file, String id, String population, String... joined) {
        ReadOptions options = ReadOptions.NONE.with(ReadOption.ID, id).with(ReadOption.POPULATION, population);
        for (String table : joined) {
            options = options.with(ReadOption.JOIN, ROOT.resolve(table).toString())
                    .with(ReadOption.JOIN_ID, "id");
        }
        return Importer.read(ROOT.resolve(file), options, Monitor.NONE).dataset();
    }

    static Dataset precincts(Path folder) {
        ReadOptions options = ReadOptions.NONE
                .with(ReadOption.ID, "id")
                .with(ReadOption.POPULATION, "population")
                .with(ReadOption.EDGES, folder.resolve("edges.csv").toString());
        return Importer.read(folder.resolve("units.csv"), options, Monitor.NONE).dataset();
    }

    private static double[] numbers(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    /** A square grid that is peopled like census blocks: six cities, and 40% of the blocks empty. */
    static Dataset blocks(int side, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] cities = random.doubles(12, 0, side).toArray();
        return Datasets.grid(side, side, v -> {
            double away = IntStream.range(0, 6)
                    .mapToDouble(city -> Math.hypot(v % side - cities[2 * city], v / side - cities[2 * city + 1]))
                    .min()
                    .orElseThrow();
            double mean = 10 + 300 * Math.exp(-away * 25 / side);
            return random.nextDouble() < 0.4 ? 0 : Math.rint(mean * random.nextExponential());
        });
    }

    /** Draws each unit as a dot in its district's color. */
    static void draw(Dataset map, List<Territory> districts, Path file) throws IOException {
        int pixels = 1000;
        DoubleSummaryStatistics xs = Arrays.stream(map.footprints().x()).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(map.footprints().y()).summaryStatistics();
        double scale = pixels / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        int dot = (int) Math.min(7, Math.ceil(pixels / Math.sqrt(map.size())) + 1);
        BufferedImage image = new BufferedImage(pixels + dot, pixels + dot, BufferedImage.TYPE_INT_RGB);
        for (int d = 0; d < districts.size(); d++) {
            int color = Color.HSBtoRGB(d * 0.382f, 0.4f + 0.25f * (d % 3), 1 - 0.3f * (d % 2));
            for (int v : districts.get(d).members()) {
                int left = (int) ((map.footprints().x()[v] - xs.getMin()) * scale);
                int top = (int) ((ys.getMax() - map.footprints().y()[v]) * scale);
                IntStream.range(0, dot * dot).forEach(i -> image.setRGB(left + i % dot, top + i / dot, color));
            }
        }
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
    }
}
