package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.model.Monitor;

/** Measures a JSON file against the limits in a pass that keeps nothing, whichever reader is to take it. */
final class JsonSurvey {
    private static final int TOKENS_BETWEEN_REPORTS = 1 << 16;

    private final JsonParser json;
    private final String source;
    private final long mostValues;
    private final TextTally text;
    private final long[] listed = new long[Listed.values().length];
    private long values;
    private long positions;
    private long containers;
    /** The outermost list with a known name that the parser is in, if its depth is positive. */
    private Listed list = Listed.NODES;

    private int listDepth;

    /** What the lists that formats name alike hold. */
    private enum Listed {
        FEATURES(Limits.UNITS, "features", 0),
        NODES(Limits.UNITS, "nodes", 0),
        RESULTS(Limits.UNITS, "rows", 0),
        LINKS(Limits.LINKS, "links", 0),
        ELEMENTS(Limits.UNITS + Limits.LINKS, "elements", 0),
        NEIGHBORS(Limits.ROWS, "neighbors", 1);

        private final int limit;
        private final String plural;
        /** How many levels of lists lie between the named one and the things. */
        private final int levels;

        Listed(int limit, String plural, int levels) {
            this.limit = limit;
            this.plural = plural;
            this.levels = levels;
        }
    }

    JsonSurvey(JsonParser json, String source, long mostValues) {
        this.json = json;
        this.source = source;
        this.mostValues = mostValues;
        text = new TextTally(source);
    }

    /** From the parser's present token to the end of the file. */
    void run(Monitor monitor) throws IOException {
        long tokens = 0;
        for (JsonToken token = json.currentToken(); token != null; token = json.nextToken()) {
            if (tokens++ % TOKENS_BETWEEN_REPORTS == 0) {
                monitor.at("Reading " + source, Double.NaN);
            }
            if (token.isStructEnd()) {
                listDepth = json.getParsingContext().getNestingDepth() < listDepth ? 0 : listDepth;
            } else if (token != JsonToken.FIELD_NAME) {
                count(token);
            }
        }
    }

    private void count(JsonToken token) throws IOException {
        JsonStreamContext context = json.getParsingContext();
        JsonStreamContext holder = token.isStructStart() ? context.getParent() : context;
        if (listDepth > 0 && holder.getNestingDepth() == listDepth + list.levels) {
            require(++listed[list.ordinal()], list.limit, list.plural);
        }
        require(holder.getEntryCount() - 1L, Limits.ROWS, "entries in one list");
        if (token.isStructStart()) {
            require(++containers - positions, Limits.CELLS, "lists and objects");
            if (listDepth == 0 && holder.inObject()) {
                enter(holder.getCurrentName(), context);
            }
        } else if (token.isNumeric() && holder.inArray() && holder.getCurrentIndex() < 3) {
            // The numbers of a position count as one vertex, and not as values.
            positions += holder.getCurrentIndex() == 0 ? 1 : 0;
            require(positions, Math.min(mostValues, Limits.POINTS), mostValues < Limits.POINTS ? "values" : "vertices");
        } else {
            require(++values, mostValues, "values");
            if (token == JsonToken.VALUE_STRING) {
                text.add(json.getText(), () -> JsonFile.place(json));
            }
        }
    }

    private void enter(String name, JsonStreamContext inner) {
        listDepth = inner.getNestingDepth();
        switch (name) {
            case "features", "geometries" -> list = Listed.FEATURES;
            case "nodes", "vertices" -> list = Listed.NODES;
            case "results" -> list = Listed.RESULTS;
            case "links", "edges" -> list = Listed.LINKS;
            case "elements" -> {
                // As an object, it holds the lists of nodes and of edges.
                list = Listed.ELEMENTS;
                listDepth = inner.inArray() ? listDepth : 0;
            }
            case "adjacency" -> list = Listed.NEIGHBORS;
            default -> listDepth = 0;
        }
    }

    private void require(long count, long limit, String things) {
        if (count > limit) {
            throw Limits.passed(limit, source, things, JsonFile.place(json), Limits.CUT_DOWN);
        }
    }
}
