package org.bailiwick.server.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.DoubleStream;

/**
 * The JSON of the API and of the database's json columns. Enum constants are in kebab-case, and a missing number in
 * an array, which is NaN in Java, is null.
 */
@Singleton
public class Json implements ObjectMapperCustomizer {
    private static final ObjectMapper MAPPER = configure(new ObjectMapper());

    @Override
    public void customize(ObjectMapper mapper) {
        configure(mapper);
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Reads what {@link #write} wrote. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    private static ObjectMapper configure(ObjectMapper mapper) {
        mapper.getFactory().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER.mappedFeature());
        return mapper.registerModule(new SimpleModule("missing numbers")
                        .addSerializer(double[].class, new NumbersWriter())
                        .addDeserializer(double[].class, new NumbersReader()))
                .setEnumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
    }

    private static final class NumbersWriter extends JsonSerializer<double[]> {
        @Override
        public void serialize(double[] values, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartArray();
            for (double value : values) {
                if (!Double.isFinite(value)) {
                    json.writeNull();
                } else if (value == Math.rint(value) && Math.abs(value) < 1e18) {
                    json.writeNumber((long) value);
                } else {
                    json.writeNumber(value);
                }
            }
            json.writeEndArray();
        }
    }

    private static final class NumbersReader extends JsonDeserializer<double[]> {
        @Override
        public double[] deserialize(JsonParser json, DeserializationContext context) throws IOException {
            DoubleStream.Builder values = DoubleStream.builder();
            while (!json.nextToken().isStructEnd()) {
                values.add(json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN);
            }
            return values.build().toArray();
        }
    }
}
