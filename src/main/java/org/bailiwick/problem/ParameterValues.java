package org.bailiwick.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Center;
import org.bailiwick.model.NamedUnits;
import org.bailiwick.model.ServiceCost;
import org.jspecify.annotations.Nullable;

/** Reads the value of one parameter. Numbers may come as JSON numbers or as text. */
final class ParameterValues {
    private static final List<String> CENTER_FIELDS = List.of("vertex", "name", "min", "max", "weight");

    private final ParameterSpec spec;
    private final Class<?> type;

    ParameterValues(ParameterSpec spec, Class<?> type) {
        this.spec = spec;
        this.type = type;
    }

    Object read(JsonNode value) {
        return switch (spec.kind()) {
            case INTEGER -> integer(value);
            case NUMBER -> number(value);
            case FRACTION -> fraction(value);
            case BOOLEAN -> bool(value);
            case TEXT -> text(value, "a text");
            case CHOICE -> choice(value);
            case NUMBER_COLUMN, COLUMN -> text(value, "a column's name");
            case PER_VERTEX -> perVertex(value);
            case BANDWIDTH -> bandwidth(value);
            case CENTERS -> list(value, this::center);
            case VERTICES, TERRITORIES, COLUMNS -> list(value, entry -> text(entry, "a list of names"));
            case COSTS -> list(value, this::cost);
            case PLAN -> list(value, this::territory);
            case CHOICES -> choices(value);
            case BYTES -> bytes(value);
            case FILES -> list(value, DataFiles::read);
        };
    }

    private int integer(JsonNode value) {
        double number = decimal(value.asText()).map(BigDecimal::doubleValue).orElse(Double.NaN);
        if (number != (int) number) {
            throw refusal(value, "a whole number up to 2,147,483,647");
        }
        return (int) number;
    }

    private double number(JsonNode value) {
        return decimal(value.asText())
                .orElseThrow(() -> refusal(value, "a number"))
                .doubleValue();
    }

    private double fraction(JsonNode value) {
        String text = value.asText().strip().replaceFirst("^±", "");
        Optional<BigDecimal> fraction = text.endsWith("%")
                ? decimal(text.substring(0, text.length() - 1)).map(percent -> percent.movePointLeft(2))
                : decimal(text);
        return fraction.orElseThrow(() -> refusal(value, "a fraction such as 0.005 or 0.5%"))
                .doubleValue();
    }

    private boolean bool(JsonNode value) {
        return switch (value.asText()) {
            case "true" -> true;
            case "false" -> false;
            default -> throw refusal(value, "true or false");
        };
    }

    private Object choice(JsonNode value) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> isNamedBy(constant, value.asText()))
                .findFirst()
                .orElseThrow(() -> refusal(value, "one of " + String.join(", ", spec.choices())));
    }

    private List<Object> choices(JsonNode value) {
        if (!value.isTextual()) {
            return list(value, this::choice);
        }
        return value.asText().strip().equalsIgnoreCase("none")
                ? List.of()
                : Stream.of(value.asText().split(",", -1))
                        .map(TextNode::valueOf)
                        .map(this::choice)
                        .toList();
    }

    private static boolean isNamedBy(Object constant, String text) {
        return constant instanceof DistanceKind.Spelling distance
                ? DistanceKind.spelled(text).equals(Optional.of(distance.kind()))
                : constant.toString().equalsIgnoreCase(text.strip());
    }

    private PerVertex perVertex(JsonNode value) {
        return decimal(value.asText()).isPresent()
                ? new PerVertex.Constant(number(value))
                : new PerVertex.FromColumn(text(value, "a number or a column's name"));
    }

    private PerVertex bandwidth(JsonNode value) {
        OptionalLong bits = Bandwidth.parse(value.asText());
        return bits.isPresent() && decimal(value.asText()).isEmpty()
                ? new PerVertex.Constant((double) bits.getAsLong())
                : perVertex(value);
    }

    private PerVertex bytes(JsonNode value) {
        OptionalLong bytes = ByteSize.parse(value.asText());
        return bytes.isPresent() ? new PerVertex.Constant((double) bytes.getAsLong()) : perVertex(value);
    }

    private Center center(JsonNode entry) {
        String expected = "a list of ids, or of objects with " + String.join(", ", CENTER_FIELDS);
        if (!entry.isObject()) {
            return Center.at(text(entry, expected));
        }
        if (!entry.hasNonNull("vertex")
                || !entry.propertyStream().allMatch(field -> CENTER_FIELDS.contains(field.getKey()))) {
            throw refusal(entry, expected);
        }
        String name = entry.path("name").asText("").strip();
        return new Center(
                text(entry.path("vertex"), expected),
                name.isEmpty() ? null : name,
                optionalNumber(entry, "min"),
                optionalNumber(entry, "max"),
                optionalNumber(entry, "weight"));
    }

    private ServiceCost cost(JsonNode entry) {
        String expected = "a list of objects with vertex, center and cost";
        return new ServiceCost(
                text(entry.path("vertex"), expected), text(entry.path("center"), expected), number(entry.path("cost")));
    }

    private NamedUnits territory(JsonNode entry) {
        String expected = "a list of objects with a name and a list of members";
        if (entry.size() != 2 || !entry.path("members").isArray()) {
            throw refusal(entry, expected);
        }
        return new NamedUnits(
                text(entry.path("name"), expected), list(entry.path("members"), id -> text(id, expected)));
    }

    private @Nullable Double optionalNumber(JsonNode entry, String field) {
        return entry.hasNonNull(field) ? number(entry.get(field)) : null;
    }

    private <T> List<T> list(JsonNode value, Function<JsonNode, T> reader) {
        if (!value.isArray()) {
            throw refusal(value, "a list");
        }
        List<T> entries = new ArrayList<>();
        value.forEach(entry -> entries.add(reader.apply(entry)));
        return List.copyOf(entries);
    }

    private String text(JsonNode value, String expected) {
        if (!value.isTextual() && !value.isNumber()) {
            throw refusal(value, expected);
        }
        return value.asText();
    }

    private static Optional<BigDecimal> decimal(String text) {
        try {
            return Optional.of(new BigDecimal(text.strip())).filter(number -> Double.isFinite(number.doubleValue()));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private BadInputException refusal(JsonNode value, String expected) {
        String shown = value.isMissingNode() ? "nothing" : value.toString();
        return new BadInputException("The parameter \"" + spec.name() + "\" must be " + expected + ", not "
                + (shown.length() > 80 ? shown.substring(0, 80) + "…" : shown) + ".");
    }
}
