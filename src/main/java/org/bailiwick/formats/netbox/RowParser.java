package org.bailiwick.formats.netbox;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;

/** Holds one row to the limits while it is read as a tree. */
final class RowParser extends JsonParserDelegate {
    /** A device's row may include its whole configuration. */
    private static final int MOST_TOKENS = 500_000;

    private final String source;
    private final TextTally text;
    private int tokens;

    RowParser(JsonParser json, String source, TextTally text) {
        super(json);
        this.source = source;
        this.text = text;
    }

    @Override
    public JsonToken nextToken() throws IOException {
        if (++tokens > MOST_TOKENS) {
            throw Limits.passed(
                    MOST_TOKENS,
                    source,
                    "values in one row",
                    JsonFile.place(this),
                    "Save the pages again with exclude=config_context.");
        }
        JsonToken token = super.nextToken();
        if (token == JsonToken.VALUE_STRING) {
            text.add(getText(), () -> JsonFile.place(this));
        }
        return token;
    }
}
