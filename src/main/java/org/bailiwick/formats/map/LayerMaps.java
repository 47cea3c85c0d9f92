package org.bailiwick.formats.map;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Contiguity;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.PolygonMap;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.Geometry;

/** Makes a map of a layer of polygons or of points. */
public final class LayerMaps {
    /** Wider than the rounding of six decimals of a degree, and far narrower than a street. */
    private static final double DEFAULT_SNAP_METRES = 0.25;

    private static final double LARGEST_SNAP_METRES = 1000;

    private LayerMaps() {}

    public static Imported read(Layer rowsOfFile, Reading reading) {
        Layer layer = rowsOfFile.dimension() == 2 ? Pieces.merged(rowsOfFile, reading) : rowsOfFile;
        if (layer.dimension() < 0) {
            throw new BadInputException(layer.source() + " has no polygons, lines or points. Export the layer with its "
                    + "geometry, as a shapefile, GeoJSON or GeoPackage.");
        }
        boolean hasPolygons = layer.dimension() == 2;
        List<Geometry> shapes = layer.geometries().stream()
                .map(shape -> hasPolygons ? Shapes.polygonal(Shapes.polygons(shape)) : shape.getCentroid())
                .toList();
        Attributes attributes = Attributes.of(layer.source(), layer.size(), layer.fields(), "feature");
        int[] rows = IntStream.range(0, layer.size())
                .filter(row -> !shapes.get(row).isEmpty())
                .toArray();
        Units units = Units.read(attributes, rows, reading);
        reportShapeless(attributes, units, shapes, hasPolygons ? "polygon" : "point", reading);
        if (hasPolygons) {
            return ofPolygons(units, units.select(shapes), layer.system(), reading);
        }
        List<Geometry> points =
                units.select(shapes).stream().map(layer.system()::toLonLat).toList();
        return PointMaps.withGivenPairs(units, Optional.of(Places.of(points)), reading);
    }

    private static void reportShapeless(
            Attributes attributes, Units units, List<Geometry> shapes, String kind, Reading reading) {
        Optional<double[]> people = reading.applied()
                .get(ReadOption.POPULATION)
                .flatMap(name -> Fields.find(attributes.fields(), name))
                .map(attributes::numbers);
        int[] rows = IntStream.range(0, shapes.size())
                .filter(row -> shapes.get(row).isEmpty())
                .toArray();
        if (rows.length > 0) {
            List<String> named = Arrays.stream(rows)
                    .mapToObj(row -> (units.rowIds().get(row) + " (" + attributes.place(row) + ")").strip())
                    .toList();
            String lost = people.map(counts -> Arrays.stream(rows)
                            .mapToDouble(row -> counts[row])
                            .filter(count -> count > 0)
                            .sum())
                    .map(sum -> ", with a population of " + Words.number(sum))
                    .orElse("");
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Left out for having no " + kind + ": " + Words.count(rows.length, "feature") + " of "
                            + attributes.source() + lost + ": " + Words.list(named) + ".");
        }
    }

    private static Imported ofPolygons(Units units, List<Geometry> polygons, CoordinateSystem system, Reading reading) {
        double tolerance = tolerance(reading);
        PolygonMap map = PolygonMap.of(polygons, system, rule(reading), tolerance, reading.monitor());
        Edges edges = reading.options()
                .file(ReadOption.EDGES)
                .map(table -> withGeometry(Pairs.read(table, units, map.footprints(), reading), map))
                .orElse(map.edges());
        Dataset dataset = units.dataset(map.footprints(), edges);
        MapNotices notices = new MapNotices(dataset, reading);
        notices.flaws(map.flaws(), tolerance);
        notices.islands(map.shapes());
        return units.imported(dataset, map.shapes(), reading);
    }

    /** The user's own pairs, with the borders that the polygons have, and straight lengths where none are given. */
    private static Edges withGeometry(Edges given, PolygonMap map) {
        Graph listed = given.graph();
        Graph found = map.edges().graph();
        double[] borders = new double[listed.edgeCount()];
        for (int e = 0; e < borders.length; e++) {
            for (int arc = found.firstArc(listed.from(e)); arc < found.endArc(listed.from(e)); arc++) {
                borders[e] += found.head(arc) == listed.to(e) ? map.edges().borders()[found.edge(arc)] : 0;
            }
        }
        List<Geometry> centroids = map.shapes().vertices().stream()
                .<Geometry>map(Geometry::getCentroid)
                .toList();
        return Places.of(centroids).measured(given).withBorders(borders);
    }

    private static Contiguity rule(Reading reading) {
        String name =
                reading.options().get(ReadOption.CONTIGUITY).orElse("rook").strip();
        reading.apply(ReadOption.CONTIGUITY, name.toLowerCase(Locale.ROOT));
        return Arrays.stream(Contiguity.values())
                .filter(rule -> rule.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "\"" + name + "\" is no rule of contiguity. Choose rook or queen.",
                        new Question(ReadOption.CONTIGUITY.key(), List.of("rook", "queen"))));
    }

    private static double tolerance(Reading reading) {
        String text = reading.options().get(ReadOption.SNAP).orElse(Double.toString(DEFAULT_SNAP_METRES));
        String number = text.strip().replaceFirst(" ?m$", "");
        if (!number.matches("\\d*\\.?\\d+") || Double.parseDouble(number) > LARGEST_SNAP_METRES) {
            throw new BadInputException(
                    "\"" + text + "\" is no snap distance. Give metres from 0 to " + Words.number(LARGEST_SNAP_METRES)
                            + ", such as 0.5.",
                    new Question(ReadOption.SNAP.key(), List.of()));
        }
        reading.apply(ReadOption.SNAP, number);
        return Double.parseDouble(number);
    }
}
