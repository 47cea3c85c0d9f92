package org.bailiwick.server.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.server.http.Texts;

/** The columns of a network whose computers are being changed. */
final class ColumnDrafts {
    private final List<Column> columns = new ArrayList<>();
    private final int size;

    /** @param origins for each computer its index in these columns, or a negative number for one without values */
    ColumnDrafts(List<Column> former, int[] origins) {
        size = origins.length;
        former.forEach(column -> columns.add(reordered(column, origins)));
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Sets a value as it was typed. A {@link ComputerAttribute} gets its column if it has none. */
    void set(int computer, String label, String name, String typed) {
        String text = typed.isBlank() ? "" : Texts.name(typed, "value of " + name);
        Optional<ComputerAttribute> attribute = ComputerAttribute.named(name);
        int position = positionOf(name);
        if (position < 0) {
            ComputerAttribute known = attribute.orElseThrow(() ->
                    new BadInputException("There is no column \"" + name + "\". Choose from "
                            + String.join(
                                    ", ",
                                    Stream.concat(
                                                    Stream.of(ComputerAttribute.values())
                                                            .map(ComputerAttribute::column),
                                                    columns.stream().map(Column::name))
                                            .distinct()
                                            .toList())
                            + "."));
            if (text.isEmpty()) {
                return;
            }
            position = columns.size();
            columns.add(new Column.Numbers(
                    known.column(),
                    DoubleStream.generate(() -> Double.NaN).limit(size).toArray()));
        }
        Column column = columns.get(position);
        boolean isDomain = attribute.equals(Optional.of(ComputerAttribute.DOMAIN));
        if (isDomain && column instanceof Column.Numbers && !text.equals(column.text(computer))) {
            column = new Column.Texts(
                    column.name(),
                    IntStream.range(0, size).mapToObj(column::text).collect(Collectors.toCollection(ArrayList::new)));
            columns.set(position, column);
        }
        double number = attribute
                .filter(known -> !isDomain)
                .map(known -> known.number(text))
                .orElseGet(() -> ComputerAttribute.decimal(text));
        boolean needsNumber = !isDomain && (attribute.isPresent() || column instanceof Column.Numbers);
        if (needsNumber && !text.isEmpty() && Double.isNaN(number)) {
            throw new BadInputException("The " + name + " of " + label + " must be "
                    + attribute.map(ComputerAttribute::expected).orElse("a number") + ", not \"" + text + "\".");
        }
        if (column instanceof Column.Numbers numbers) {
            numbers.values()[computer] = number;
        } else if (column instanceof Column.Texts texts) {
            texts.values().set(computer, text);
        }
    }

    private int positionOf(String name) {
        List<String> names = columns.stream().map(Column::name).toList();
        return names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                        .filter(c -> names.get(c).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1);
    }

    private static Column reordered(Column column, int[] origins) {
        if (column instanceof Column.Numbers numbers) {
            return new Column.Numbers(
                    column.name(),
                    IntStream.of(origins)
                            .mapToDouble(v -> v < 0 ? Double.NaN : numbers.values()[v])
                            .toArray());
        }
        return new Column.Texts(
                column.name(),
                IntStream.of(origins)
                        .mapToObj(v -> v < 0 ? "" : column.text(v))
                        .collect(Collectors.toCollection(ArrayList::new)));
    }
}
