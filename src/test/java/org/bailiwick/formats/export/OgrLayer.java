package org.bailiwick.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.testing.Tools;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * A layer as GDAL's {@code ogrinfo} prints it.
 *
 * @param summary what precedes the features: the geometry's type, the count and the coordinate system
 */
record OgrLayer(String name, String summary, List<Feature> features) {
    private static final String FIELD_START = "(\\w+) \\((\\w+)\\) = ";
    private static final Pattern FIELD = Pattern.compile(FIELD_START + "(.*)", Pattern.DOTALL);
    private static final Pattern NEXT_PART = Pattern.compile("\\R  (?=" + FIELD_START + "|[A-Z]+ (\\(|EMPTY))");

    /** A field without a value is absent, and a missing geometry is an empty one. */
    record Feature(Map<String, String> values, Map<String, String> types, Geometry geometry) {
        String text(String field) {
            return values.getOrDefault(field, "");
        }

        double number(String field) {
            return Double.parseDouble(text(field));
        }
    }

    /** GDAL must read the file without a warning. */
    static List<OgrLayer> readAll(Path file) throws IOException, ParseException {
        String source = (file.toString().endsWith(".zip") ? "/vsizip/" : "") + file;
        Tools.Output output = Tools.run("", List.of("ogrinfo", "-ro", "-al", source));
        assertThat(output.warnings()).isEmpty();
        List<OgrLayer> layers = new ArrayList<>();
        for (String layer :
                Stream.of(output.text().split("\\RLayer name: ")).skip(1).toList()) {
            String[] parts = layer.split("\\ROGRFeature\\(");
            List<Feature> features = new ArrayList<>();
            for (int i = 1; i < parts.length; i++) {
                features.add(feature(parts[i]));
            }
            layers.add(new OgrLayer(layer.lines().findFirst().orElseThrow(), parts[0], features));
        }
        return layers;
    }

    private static Feature feature(String text) throws ParseException {
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, String> types = new LinkedHashMap<>();
        String wkt = "POINT EMPTY";
        for (String part :
                NEXT_PART.splitAsStream(text.replaceFirst("\\R+$", "")).skip(1).toList()) {
            Matcher field = FIELD.matcher(part);
            if (!field.matches()) {
                wkt = part;
            } else if (!field.group(3).matches("\\(null\\)|")) {
                values.put(field.group(1), field.group(3));
                types.put(field.group(1), field.group(2));
            }
        }
        return new Feature(values, types, new WKTReader().read(wkt));
    }
}
