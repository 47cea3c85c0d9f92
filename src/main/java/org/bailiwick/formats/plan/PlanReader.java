package org.bailiwick.formats.plan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.network.GraphFile;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.SideFile;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.ShapeColumn;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Territory;
import org.locationtech.jts.geom.Geometry;

/** Reads a plan for a dataset: a block assignment file, a list of hosts, district polygons, or any of our exports. */
public final class PlanReader {
    private static final List<String> EXPORTED_LAYERS = List.of("districts", "assignment", "sites", "spans");

    private final Dataset dataset;
    private final Shapes shapes;
    private final Reading reading;
    private final IdMatcher matcher;
    private final Memberships memberships;
    private final EdgeParts parts;

    private PlanReader(String source, Dataset dataset, Shapes shapes, Reading reading) {
        this.dataset = dataset;
        this.shapes = shapes;
        this.reading = reading;
        matcher = new IdMatcher(dataset);
        memberships = new Memberships(source, dataset);
        parts = new EdgeParts(dataset, matcher);
    }

    public static ImportedPlan read(Path file, Dataset dataset, Shapes shapes, boolean allowOverlap) {
        return read(file, dataset, shapes, allowOverlap, ReadOptions.NONE);
    }

    /**
     * Unknown ids are refused. Vertices that the file leaves out or blank are unassigned.
     *
     * @param allowOverlap whether a vertex may be in several territories
     */
    public static ImportedPlan read(
            Path file, Dataset dataset, Shapes shapes, boolean allowOverlap, ReadOptions options) {
        return SideFile.PLAN.read(
                options, own -> read(file, dataset, shapes, allowOverlap, new Reading(own, Monitor.NONE)));
    }

    private static ImportedPlan read(Path file, Dataset dataset, Shapes shapes, boolean allowOverlap, Reading reading) {
        PlanReader reader = new PlanReader(String.valueOf(file.getFileName()), dataset, shapes, reading);
        if (InputFiles.isLayer(file)) {
            reader.layers(file).forEach(reader::addLayer);
        } else if (!TableReader.isJsonTable(file)
                && (GraphFile.accepts(file) || InputFiles.start(file).startsWith("{"))) {
            reader.addGraph(GraphFile.read(file, reading));
        } else {
            reader.tables(file).forEach(reader::addTableOrShapes);
        }
        List<Territory> territories = reader.memberships.territories(allowOverlap, reader.parts.isEmpty(), reading);
        return new ImportedPlan(
                territories, reader.parts.sites(), reader.parts.spans(), reading.notices(), reading.roles());
    }

    /** All the sheets of an exported workbook; of any other file, its one table. */
    private List<Table> tables(Path file) {
        List<Table> all = TableReader.readAll(file, reading.options());
        if (all.size() == 1) {
            return all;
        }
        List<Table> exported = all.stream()
                .filter(table -> has(table, "id", "district", "is_center")
                        || isSummary(table)
                        || isSites(table)
                        || isSpans(table))
                .toList();
        return exported.size() == all.size() ? all : List.of(TableReader.read(file, reading.options()));
    }

    /** All the layers of an export; of any other file, its one layer. */
    private List<Layer> layers(Path file) {
        List<String> names = reading.options().get(ReadOption.LAYER).isPresent() ? List.of() : Layers.names(file);
        if (names.isEmpty() || !names.stream().allMatch(name -> EXPORTED_LAYERS.contains(name.replace(".shp", "")))) {
            return List.of(Layers.read(file, reading));
        }
        return names.stream().map(name -> readLayer(file, name)).toList();
    }

    private Layer readLayer(Path file, String name) {
        return Layers.read(file, new Reading(reading.options().with(ReadOption.LAYER, name), reading.monitor()));
    }

    /** An exported GeoJSON file holds its layers in one collection. */
    private void addLayer(Layer layer) {
        Table table = Table.of(layer);
        OptionalInt kind = table.find("layer");
        if (kind.isEmpty() || !EXPORTED_LAYERS.containsAll(table.column(kind.getAsInt()))) {
            addFeatures(table, layer.geometries(), layer.system());
            return;
        }
        for (String name : table.column(kind.getAsInt()).stream().distinct().toList()) {
            int[] rows = IntStream.range(0, table.rowCount())
                    .filter(row -> table.cell(row, kind.getAsInt()).equals(name))
                    .toArray();
            Table part = table.select(rows);
            switch (name) {
                case "sites" -> parts.addSites(part);
                case "spans" -> parts.addSpans(part);
                case "assignment" -> AssignmentTable.read(part, dataset, matcher, memberships, reading);
                default ->
                    addOutlines(
                            part,
                            Arrays.stream(rows)
                                    .mapToObj(layer.geometries()::get)
                                    .toList(),
                            layer.system());
            }
        }
    }

    private void addFeatures(Table table, List<Geometry> geometries, CoordinateSystem system) {
        boolean polygons = geometries.stream().anyMatch(shape -> !shape.isEmpty() && shape.getDimension() == 2);
        if (isSummary(table) || (polygons && !listsUnits(table))) {
            addOutlines(table, geometries, system);
        } else {
            addTable(table);
        }
    }

    /** A layer of the units themselves has the ids of most of them, and other rows than districts of its own numbering. */
    private boolean listsUnits(Table table) {
        if (2 * table.rowCount() <= dataset.size()
                || DistrictRole.headed(table).stream()
                        .anyMatch(column -> DistrictRole.isPlain(column) && Keys.isKey(column))) {
            return false;
        }
        return AssignmentTable.findIds(table, dataset, matcher, new Reading(reading.options(), Monitor.NONE))
                .filter(match -> 2
                                * table.column(match.column()).stream()
                                        .mapToInt(match.matcher()::match)
                                        .filter(vertex -> vertex != IdMatcher.NONE)
                                        .distinct()
                                        .count()
                        > dataset.size())
                .filter(match -> table.rowCount() <= dataset.size()
                        || !Keys.isRowCounter(table.texts().get(match.column())))
                .isPresent();
    }

    private void addOutlines(Table table, List<Geometry> outlines, CoordinateSystem system) {
        Optional<Column> column = DistrictRole.ofOutlines(table, dataset.size(), reading);
        List<String> names = outlineNames(column, outlines.size(), isSummary(table));
        if (isSummary(table)) {
            addSummary(table);
        } else {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "Each " + dataset.noun() + " went to the polygon of " + table.source()
                            + " that it lies in. Districts are named by "
                            + column.map(field -> "\"" + field.name() + "\".").orElse("their order."));
        }
        if (shapes.schematic()) {
            throw new BadInputException(table.source()
                    + " holds outlines, but the dataset has no positions. Give a table of ids and districts.");
        }
        new Outlines(outlines.stream().map(system::toLonLat).toList(), shapes).forEachMember((outline, vertex) -> {
            if (!names.get(outline).isEmpty()) {
                memberships.add(vertex, names.get(outline), table.place(outline));
            }
        });
    }

    /** Empty for a polygon that is no district. Where the names repeat, a blank is one too; otherwise it gets its number. */
    private List<String> outlineNames(Optional<Column> column, int count, boolean isExport) {
        Unassigned unassigned = new Unassigned(reading);
        boolean numbersBlanks = column.isEmpty() || Keys.isMostlyDistinct(column.get());
        return IntStream.range(0, count)
                .mapToObj(row -> {
                    String name = column.map(field -> field.text(row)).orElse("");
                    if (name.isEmpty()) {
                        return numbersBlanks ? String.valueOf(row + 1) : "";
                    }
                    return unassigned.isNamed(name) || (!isExport && unassigned.isUsual(name)) ? "" : name;
                })
                .toList();
    }

    private void addTableOrShapes(Table table) {
        Optional<ShapeColumn> polygons = ShapeColumn.highestDimension(table) == 2 && !listsUnits(table)
                ? ShapeColumn.find(table, reading)
                : Optional.empty();
        polygons.ifPresentOrElse(column -> addLayer(column.layer(reading)), () -> addTable(table));
    }

    private void addTable(Table table) {
        reading.addAll(table.notices());
        if (isSpans(table)) {
            parts.addSpans(table);
        } else if (isSites(table)) {
            parts.addSites(table);
        } else if (isSummary(table)) {
            addSummary(table);
        } else {
            AssignmentTable.read(table, dataset, matcher, memberships, reading);
        }
    }

    /** An export's table of districts gives their order and centers, and those without members. */
    private void addSummary(Table table) {
        int names = table.find("district").orElseThrow();
        OptionalInt centers = table.find("center");
        for (int row = 0; row < table.rowCount(); row++) {
            memberships.declare(table.cell(row, names));
            if (centers.isPresent()) {
                memberships.center(table.cell(row, names), matcher.match(table.cell(row, centers.getAsInt())));
            }
        }
    }

    private void addGraph(GraphFile graph) {
        Table nodes = graph.nodes();
        parts.addGraph(graph);
        if (has(nodes, "district") || parts.isEmpty()) {
            AssignmentTable.read(nodes, dataset, matcher, memberships, reading);
        }
    }

    private static boolean isSummary(Table table) {
        return has(table, "district", "units", "pieces", "cut_edges");
    }

    private static boolean isSites(Table table) {
        return has(table, "site", "from", "to", "offset");
    }

    private static boolean isSpans(Table table) {
        return has(table, "piece", "from", "to", "start", "end");
    }

    private static boolean has(Table table, String... columns) {
        return Arrays.stream(columns).allMatch(column -> table.find(column).isPresent());
    }
}
