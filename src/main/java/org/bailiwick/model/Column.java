package org.bailiwick.model;

import java.math.BigDecimal;
import java.util.List;

/** One attribute of every vertex of a dataset. */
public sealed interface Column {
    String name();

    int size();

    /** The value as text, empty where it is missing. */
    String text(int vertex);

    /** NaN marks a missing number. Yes and no are 1 and 0. */
    record Numbers(String name, double[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }

        @Override
        public String text(int vertex) {
            double value = values[vertex];
            return Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : "";
        }
    }

    /** An empty string marks a missing text. */
    record Texts(String name, List<String> values) implements Column {
        @Override
        public int size() {
            return values.size();
        }

        @Override
        public String text(int vertex) {
            return values.get(vertex);
        }
    }
}
