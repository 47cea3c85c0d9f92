package org.bailiwick.formats.edges;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.formats.layer.JsonFile;

/** Finds the coordinate system among the attributes of a whole graph in NetworkX's JSON. */
@Internal
public final class GraphCrs {
    private GraphCrs() {}

    /** Reads the attributes at the parser, an object or a list of pairs. Empty when they state no system. */
    public static String read(JsonParser json) throws IOException {
        List<String> stated = new ArrayList<>();
        if (json.isExpectedStartObjectToken()) {
            JsonFile.members(json, name -> {
                if (isKey(name)) {
                    stated.add(value(json));
                } else {
                    json.skipChildren();
                }
            });
        } else if (json.isExpectedStartArrayToken()) {
            JsonFile.elements(json, () -> readPair(json, stated));
        }
        return stated.isEmpty() ? "" : stated.get(0);
    }

    public static boolean isKey(String name) {
        return name.equalsIgnoreCase("crs");
    }

    /** The system at the parser: a text, or the older form {"init": "epsg:4326"}. */
    public static String value(JsonParser json) throws IOException {
        if (!json.isExpectedStartObjectToken()) {
            return JsonFile.text(json);
        }
        StringBuilder code = new StringBuilder();
        JsonFile.members(json, name -> {
            String text = JsonFile.text(json);
            code.append(name.equals("init") ? text : "");
        });
        return code.toString();
    }

    private static void readPair(JsonParser json, List<String> stated) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            json.skipChildren();
            return;
        }
        List<String> pair = new ArrayList<>();
        JsonFile.elements(json, () -> pair.add(value(json)));
        if (pair.size() == 2 && isKey(pair.get(0))) {
            stated.add(pair.get(1));
        }
    }
}
