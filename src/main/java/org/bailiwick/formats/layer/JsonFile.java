package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;

/** Streams a JSON file within the limits. It accepts Python's NaN, and the slips of hand editing. */
public final class JsonFile {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            // So that a refusal can tell whether the encoding was a guess.
            .enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.SHAPE_CHARACTERS)
                    .build())
            .build();

    /** Reads the value at the parser, to its end. */
    @FunctionalInterface
    public interface Element {
        void read() throws IOException;
    }

    /** Reads the value of a member, to its end. */
    @FunctionalInterface
    public interface Member {
        void read(String name) throws IOException;
    }

    private JsonFile() {}

    /** A parser at the file's first token. */
    public static JsonParser open(Path file, Reading reading) throws IOException {
        JsonParser json = FACTORY.createParser(TextFile.open(file, reading));
        try {
            json.nextToken();
            return json;
        } catch (IOException e) {
            json.close();
            throw e;
        }
    }

    /**
     * The same for a reader that keeps what it reads. A large file is first measured in a pass of its own.
     *
     * @param mostValues how many plain values it may have, besides coordinates
     */
    public static JsonParser openWithin(long mostValues, Path file, Reading reading) throws IOException {
        survey(mostValues, file, reading);
        return open(file, reading);
    }

    /** Only measures a large file, for a reader with a parser of its own. */
    public static void survey(long mostValues, Path file, Reading reading) throws IOException {
        if (Files.size(file) > Limits.UNSURVEYED_BYTES) {
            String source = String.valueOf(file.getFileName());
            try (JsonParser json = open(file, reading)) {
                try {
                    new JsonSurvey(json, source, mostValues).run(reading.monitor());
                } catch (StreamConstraintsException e) {
                    throw json.hasToken(JsonToken.VALUE_STRING)
                            ? Limits.endlessValue(source, place(json))
                            : Damage.of(source, e);
                }
            }
        }
    }

    /** Where the present token starts. A file often has a single line. */
    public static String place(JsonParser json) {
        JsonLocation start = json.currentTokenLocation();
        return "line " + start.getLineNr() + ", column " + start.getColumnNr();
    }

    /** Reads each member of the object at the parser. A null has none. */
    public static void members(JsonParser json, Member member) throws IOException {
        if (opens(json, JsonToken.START_OBJECT)) {
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                member.read(name);
            }
        }
    }

    /** Reads each element of the list at the parser. A null has none. */
    public static void elements(JsonParser json, Element element) throws IOException {
        if (opens(json, JsonToken.START_ARRAY)) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                element.read();
            }
        }
    }

    /** The text of the value at the parser; empty for an object or a list, which is passed over. */
    public static String text(JsonParser json) throws IOException {
        String text = json.getValueAsString("");
        json.skipChildren();
        return text;
    }

    /** The texts of the list at the parser, as one value. */
    public static String joined(JsonParser json, String separator, String source) throws IOException {
        StringJoiner parts = new StringJoiner(separator);
        elements(json, () -> {
            if (parts.add(text(json)).length() > Limits.VALUE_CHARACTERS) {
                throw Limits.passed(
                        Limits.VALUE_CHARACTERS, source, "characters in one value", place(json), "Shorten the list.");
            }
        });
        return parts.toString();
    }

    /** Whether a member of this name holds each unit's district, in the plans of Districtr or of Dave's Redistricting. */
    public static boolean isAssignment(String name) {
        return name.equals("assignment") || name.equals("plan");
    }

    private static boolean opens(JsonParser json, JsonToken start) throws IOException {
        if (!json.hasToken(start) && !json.hasToken(JsonToken.VALUE_NULL)) {
            throw new JsonParseException(json, "Expected " + start.asString());
        }
        return json.hasToken(start);
    }
}
