package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bailiwick.geo.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the geometries and the spatial reference of Esri's JSON, as ArcGIS servers and tools write it. */
final class EsriGeometry {
    /** The members of a spatial reference that can name it, the best first. */
    private static final List<String> SYSTEM_MEMBERS = List.of("latestWkid", "wkid", "wkt");
    /** Esri's own codes for Web Mercator. */
    private static final List<String> WEB_MERCATOR = List.of("102100", "102113", "900913");
    /** Codes from here on are Esri's own, and not the EPSG's. */
    private static final int FIRST_ESRI_CODE = 32_768;

    private final JsonParser json;
    private final Features features;
    private final Map<String, String> reference = new TreeMap<>();
    private boolean used;
    private boolean quantized;
    private @Nullable Geometry shape;
    private double x = Double.NaN;
    private double y = Double.NaN;

    EsriGeometry(JsonParser json, Features features) {
        this.json = json;
        this.features = features;
    }

    /** Reads a member of a geometry, to its end. */
    void readMember(String name) throws IOException {
        switch (name) {
            case "rings" ->
                shape = Shapes.polygonal(
                        RingNesting.byOrientation(Positions.read(json, features).rings(features)));
            case "paths" -> shape = Positions.read(json, features).geometry("MultiLineString", features);
            case "points" -> shape = Positions.read(json, features).geometry("MultiPoint", features);
            case "x" -> x = json.getValueAsDouble(Double.NaN);
            case "y" -> y = json.getValueAsDouble(Double.NaN);
            case "curveRings", "curvePaths" ->
                throw features.unsupported("true curves", "Download it with returnTrueCurves=false, or as GeoJSON.");
            case "spatialReference" -> readSystem();
            default -> {}
        }
        json.skipChildren();
    }

    /** The geometry whose members were read since the last call, unless it had GeoJSON's coordinates too. */
    Optional<Geometry> take(boolean isGeoJson) {
        if (!Double.isNaN(x + y)) {
            shape = features.point(new double[] {x, y});
        }
        Optional<Geometry> taken = Optional.ofNullable(isGeoJson ? null : shape);
        shape = null;
        x = Double.NaN;
        y = Double.NaN;
        used |= taken.isPresent();
        return taken;
    }

    void readSystem() throws IOException {
        if (json.isExpectedStartObjectToken()) {
            JsonFile.members(json, name -> reference.put(name, JsonFile.text(json)));
        }
        json.skipChildren();
    }

    void readTransform() throws IOException {
        quantized |= json.isExpectedStartObjectToken();
        json.skipChildren();
    }

    /** What the file says of its coordinate system, which may be nothing; absent where its geometries are not Esri's. */
    Optional<List<String>> systems() {
        if (!used) {
            return Optional.empty();
        }
        if (quantized) {
            throw features.unsupported(
                    "coordinates that were rounded to a screen's pixels",
                    "Download it without quantizationParameters.");
        }
        return Optional.of(SYSTEM_MEMBERS.stream()
                .map(member -> reference.getOrDefault(member, "").replaceFirst("\\.0+$", ""))
                .filter(text -> !text.isEmpty())
                .map(EsriGeometry::definition)
                .toList());
    }

    private static String definition(String text) {
        if (!text.matches("\\d{1,9}")) {
            return text;
        }
        if (WEB_MERCATOR.contains(text)) {
            return "EPSG:3857";
        }
        return (Integer.parseInt(text) < FIRST_ESRI_CODE ? "EPSG:" : "ESRI:") + text;
    }
}
