package org.bailiwick.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Words;

/**
 * Columns of counts, added or taken away, as in "VAP-WVAP". A sign may also be part of a name, so a text is split only
 * where its pieces are columns.
 */
record ColumnSum(List<Term> terms) {
    /** Taking away columns of fractions may leave this much less than nothing. */
    private static final double ROUNDING = 1e-6;

    private static final int MOST_TERMS = 100;

    record Term(int sign, Column column) {}

    /** The two sums around a separator. {@code form} shows how they are written, such as "A:B". */
    static List<ColumnSum> pair(String text, char separator, Dataset dataset, String form) {
        for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
            Optional<ColumnSum> left = parse(text.substring(0, at), dataset);
            Optional<ColumnSum> right = parse(text.substring(at + 1), dataset);
            if (left.isPresent() && right.isPresent()) {
                return List.of(left.get(), right.get());
            }
        }
        int at = text.indexOf(separator);
        if (at < 0) {
            throw new BadInputException("\"" + text + "\" must name two columns, as in " + form + ".");
        }
        String left = text.substring(0, at);
        String unknown = parse(left, dataset).isEmpty() ? left : text.substring(at + 1);
        List<String> known = dataset.vertices().columns().stream()
                .filter(Column.Numbers.class::isInstance)
                .map(Column::name)
                .toList();
        throw new BadInputException(
                "In \"" + text + "\", \"" + unknown.strip() + "\" is no column, nor a sum of columns. "
                        + (known.isEmpty() ? "Join a table that has it." : "Choose from " + Words.list(known) + "."));
    }

    /** Takes the longest name at each point. */
    private static Optional<ColumnSum> parse(String text, Dataset dataset) {
        List<Term> terms = new ArrayList<>();
        int sign = 1;
        int start = 0;
        while (terms.size() < MOST_TERMS) {
            int end = text.length();
            while (end > start
                    && dataset.column(text.substring(start, end).strip()).isEmpty()) {
                end = Math.max(text.lastIndexOf('+', end - 1), text.lastIndexOf('-', end - 1));
            }
            if (end <= start) {
                break;
            }
            terms.add(new Term(
                    sign, dataset.column(text.substring(start, end).strip()).orElseThrow()));
            if (end == text.length()) {
                return Optional.of(new ColumnSum(terms));
            }
            sign = text.charAt(end) == '-' ? -1 : 1;
            start = end + 1;
        }
        return Optional.empty();
    }

    List<String> names() {
        return terms.stream().map(term -> term.column().name()).toList();
    }

    /** The sum for each unit. A count that is missing or negative is refused, and never taken for 0. */
    double[] values(Dataset dataset) {
        double[] sums = new double[dataset.size()];
        for (Term term : terms) {
            String name = term.column().name();
            double[] counts = dataset.numbers(name, "a count");
            refuse(
                    dataset,
                    v -> !(counts[v] >= 0),
                    "The column \"" + name + "\" has no count, or a negative one, for ",
                    "Fill it in, with 0 where there is none.");
            Arrays.setAll(sums, v -> sums[v] + term.sign() * counts[v]);
        }
        refuse(
                dataset,
                v -> sums[v] < -ROUNDING,
                "More is taken away from \"" + names().get(0) + "\" than it counts, for ",
                "Check that the other columns count parts of it.");
        Arrays.setAll(sums, v -> Math.max(0, sums[v]));
        return sums;
    }

    private static void refuse(Dataset dataset, IntPredicate faulty, String fault, String remedy) {
        int[] units = IntStream.range(0, dataset.size()).filter(faulty).toArray();
        if (units.length > 0) {
            throw new BadInputException(fault + dataset.labels(units) + ". " + remedy);
        }
    }
}
