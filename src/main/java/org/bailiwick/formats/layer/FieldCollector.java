package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.model.Column;

/** Gathers attribute values, row by row, into columns. A field is one of numbers until it gets a text. */
public final class FieldCollector {
    /** Objects that are keyed by ids or dates would otherwise make a field of every key. */
    static final int NESTED_FIELDS = 1_000;

    private final String source;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final TextTally tally;
    private int row;
    private int nestedFields;
    private boolean droppedNested;

    /** The values of one attribute. */
    final class Field {
        private final String name;
        private final int firstRow = row;
        private double[] numbers = new double[0];
        private int numberCount;
        private final List<String> texts = new ArrayList<>();

        Field(String name) {
            this.name = name;
        }

        void number(double value) {
            if (row >= numbers.length) {
                numbers = Arrays.copyOf(numbers, row + row / 2 + 8);
            }
            Arrays.fill(numbers, Math.min(numberCount, row), row, Double.NaN);
            numbers[row] = Double.isFinite(value) ? value : Double.NaN;
            numberCount = row + 1;
        }

        /** A whole number that a double cannot hold is an id, and is kept as text. */
        void whole(long value) {
            if (Math.abs((double) value) < 1L << 53) {
                number((double) value);
            } else {
                text(Long.toString(value));
            }
        }

        void text(String value) {
            tally.add(value, () -> place() + " under \"" + name + "\"");
            String plain = value.replace("\0", "").strip();
            if (plain.isEmpty()) {
                return;
            }
            String previous = texts.isEmpty() ? "" : texts.get(texts.size() - 1);
            while (texts.size() <= row) {
                texts.add("");
            }
            texts.set(row, previous.equals(plain) ? previous : plain);
        }

        private Column column() {
            String heading = name.replace("\0", "");
            double[] values = Arrays.copyOf(numbers, row);
            Arrays.fill(values, Math.min(numberCount, row), row, Double.NaN);
            Column asNumbers = new Column.Numbers(heading, values);
            if (texts.isEmpty()) {
                return asNumbers;
            }
            return new Column.Texts(
                    heading,
                    IntStream.range(0, row)
                            .mapToObj(
                                    r -> r < texts.size() && !texts.get(r).isEmpty() ? texts.get(r) : asNumbers.text(r))
                            .toList());
        }
    }

    public FieldCollector(String source) {
        this.source = source;
        tally = new TextTally(source);
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    Field field(String name) {
        Field field = fields.get(name);
        if (field == null) {
            tally.add(name, this::place);
            require(fields.size() + 1L, Limits.FIELDS, "fields");
            require((fields.size() + 1L) * row, Limits.VALUES, "attribute values");
            field = new Field(name);
            fields.put(name, field);
        }
        return field;
    }

    private void require(long count, long limit, String things) {
        if (count > limit) {
            throw Limits.passed(limit, source, things, place(), Limits.CUT_DOWN);
        }
    }

    private String place() {
        return "feature " + (row + 1);
    }

    /** Takes the JSON object at the parser as values of this row. Nested names are joined by dots; lists are passed over. */
    public void readObject(JsonParser json) throws IOException {
        if (json.isExpectedStartObjectToken()) {
            readMembers("", json);
        }
        json.skipChildren();
    }

    private void readMembers(String prefix, JsonParser json) throws IOException {
        JsonFile.members(json, member -> {
            String name = prefix.isEmpty() ? member : prefix + member;
            if (json.isExpectedStartObjectToken()) {
                readMembers(name + ".", json);
            } else if (json.isExpectedStartArrayToken()) {
                json.skipChildren();
            } else if (prefix.isEmpty() || has(name) || admitNested()) {
                readValue(name, json);
            }
        });
    }

    private boolean admitNested() {
        droppedNested |= ++nestedFields > NESTED_FIELDS;
        return !droppedNested;
    }

    boolean hasDroppedNested() {
        return droppedNested;
    }

    /** Whether this row has the value true in the field. */
    boolean isTrue(String name) {
        Field field = fields.get(name);
        return field != null && field.numberCount == row + 1 && field.numbers[row] == 1;
    }

    public void text(String name, String value) {
        field(name).text(value);
    }

    /** Takes the JSON value at the parser. */
    public void readValue(String name, JsonParser json) throws IOException {
        switch (json.currentToken()) {
            case VALUE_NUMBER_INT -> {
                if (json.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
                    field(name).text(json.getText());
                } else {
                    field(name).whole(json.getLongValue());
                }
            }
            case VALUE_NUMBER_FLOAT -> field(name).number(json.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> field(name).number(json.getBooleanValue() ? 1 : 0);
            case VALUE_STRING -> field(name).text(json.getText());
            case VALUE_NULL -> field(name).number(Double.NaN);
            default -> json.skipChildren();
        }
    }

    /** Forgets the fields that first appeared since the last row ended. */
    void discardRow() {
        fields.values().removeIf(field -> field.firstRow == row);
        if (row == 0) {
            nestedFields = 0;
            droppedNested = false;
        }
    }

    public void endRow() {
        require(row + 1L, Limits.UNITS, "features");
        require((row + 1L) * fields.size(), Limits.VALUES, "attribute values");
        row++;
    }

    /** For formats that state their size, before any row is read. */
    void expect(long rows, int fieldCount) {
        Limits.require(rows, Limits.UNITS, source, "features");
        Limits.require(rows * fieldCount, Limits.VALUES, source, "attribute values");
    }

    /** The columns of the rows that were ended. Nothing is left in the collector. */
    public List<Column> finish() {
        List<Column> columns = new ArrayList<>();
        for (String name : List.copyOf(fields.keySet())) {
            columns.add(Objects.requireNonNull(fields.remove(name)).column());
        }
        return columns;
    }
}
