package org.bailiwick.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;

/** Writes whole numbers without a fraction, so that a count of people reads as an integer in every language. */
final class PlainNumbers extends JsonSerializer<Double> {
    private static final double LARGEST_EXACT = 0x1p53;

    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider provider) throws IOException {
        if (value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT) {
            out.writeNumber(value.longValue());
        } else {
            out.writeNumber(value);
        }
    }
}
