package org.bailiwick.formats.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.bailiwick.model.Column;

/** What the JSON formats share. */
final class JsonOutput {
    private static final JsonFactory FACTORY = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private JsonOutput() {}

    /** Closing the generator leaves the stream open. */
    static JsonGenerator open(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** Writes one row as members of the current object, with null for what is missing. */
    static void writeFields(JsonGenerator json, List<Column> fields, int row) throws IOException {
        for (Column field : fields) {
            String text = field.text(row);
            json.writeFieldName(field.name());
            if (text.isEmpty()) {
                json.writeNull();
            } else if (field instanceof Column.Numbers) {
                json.writeNumber(text);
            } else {
                json.writeString(text);
            }
        }
    }
}
