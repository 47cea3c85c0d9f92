package org.bailiwick.server.datasets;

import org.bailiwick.model.Column;

public record ColumnSummary(String name, Kind kind) {
    public enum Kind {
        NUMBERS,
        TEXTS
    }

    public static ColumnSummary of(Column column) {
        return new ColumnSummary(column.name(), column instanceof Column.Numbers ? Kind.NUMBERS : Kind.TEXTS);
    }
}
