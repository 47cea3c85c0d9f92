package org.bailiwick.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Words;

/** The files that a plan can be written as. */
public enum ExportFormat {
    CSV("csv", "Block assignment (CSV)", "csv", "text/csv; charset=utf-8"),
    XLSX("xlsx", "Excel workbook", "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    GEOJSON("geojson", "GeoJSON", "geojson", "application/geo+json"),
    SHAPEFILE("shapefile", "Shapefile (zip)", "zip", "application/zip"),
    GEOPACKAGE("geopackage", "GeoPackage", "gpkg", "application/geopackage+sqlite3"),
    DUAL_GRAPH("dual-graph", "Dual graph for GerryChain (JSON)", "json", "application/json"),
    GRAPHML("graphml", "GraphML", "graphml", "application/graphml+xml");

    private final String key;
    private final String label;
    private final String extension;
    private final String mediaType;

    ExportFormat(String key, String label, String extension, String mediaType) {
        this.key = key;
        this.label = label;
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** The format with this key or extension, in any letter case. */
    public static ExportFormat ofKey(String key) {
        List<String> keys = Arrays.stream(values()).map(ExportFormat::key).toList();
        return Arrays.stream(values())
                .filter(format -> format.key.equalsIgnoreCase(key) || format.extension.equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "\"" + key + "\" is no export format. Choose from " + Words.list(keys) + ".",
                        new Question("format", keys)));
    }

    /** The format that a file name's extension stands for. */
    public static ExportFormat ofFileName(String name) {
        return Arrays.stream(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("The name " + name + " does not show a format. End it in one of "
                                + Words.list(Arrays.stream(values())
                                        .map(format -> "." + format.extension)
                                        .toList()) + "."));
    }

    /** Its name in the API. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean appliesTo(Dataset dataset, Shapes shapes) {
        return appliesTo(dataset.kind(), shapes.schematic());
    }

    /** Geographic formats need real positions, and a dual graph needs a map. */
    public boolean appliesTo(Dataset.Kind kind, boolean schematic) {
        return switch (this) {
            case CSV, XLSX, GRAPHML -> true;
            case GEOJSON, SHAPEFILE, GEOPACKAGE -> !schematic;
            case DUAL_GRAPH -> kind == Dataset.Kind.MAP;
        };
    }

    /** Writes the plan and leaves the stream open. A refusal comes before the first byte. */
    public void write(PlanExport plan, OutputStream out) throws IOException {
        if (!appliesTo(plan.dataset(), plan.shapes())) {
            throw new BadInputException(label + " needs " + (this == DUAL_GRAPH ? "a map" : "a dataset with positions")
                    + ". Export this plan as CSV, xlsx or GraphML.");
        }
        PlanLayers layers = new PlanLayers(plan);
        switch (this) {
            case CSV -> CsvExport.write(layers.mainTable(), out);
            case XLSX -> WorkbookExport.write(layers.tables(), out);
            case GEOJSON -> GeoJsonExport.write(plan.name(), layers.geographic(), out);
            case SHAPEFILE -> ShapefileExport.write(layers.geographic(), out);
            case GEOPACKAGE -> GeoPackageExport.write(plan.name(), layers.geographic(), out);
            case DUAL_GRAPH -> DualGraphExport.write(plan, out);
            case GRAPHML -> GraphMlExport.write(plan, out);
        }
        out.flush();
    }
}
