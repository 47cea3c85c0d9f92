package org.bailiwick.formats.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.bailiwick.model.Column;
import org.bailiwick.score.ScoreSection;
import org.bailiwick.score.ScoreTable;
import org.bailiwick.score.TerritoryColumn;

/** Scores as fields: plans side by side, and what a layer of districts gains. */
final class ScoreFields {
    private ScoreFields() {}

    static ExportLayer layer(ScoreTable table) {
        List<ScoreTable.ScoreRow> rows = table.rows();
        List<Column> fields = new ArrayList<>(List.of(
                PlanLayers.texts("section", rows, ScoreTable.ScoreRow::section),
                PlanLayers.texts("score", rows, ScoreTable.ScoreRow::label),
                PlanLayers.texts("key", rows, ScoreTable.ScoreRow::key),
                PlanLayers.texts("of", rows, row -> Objects.requireNonNullElse(row.of(), ""))));
        List<Column> remarks = new ArrayList<>();
        for (int i = 0; i < table.plans().size(); i++) {
            int plan = i;
            String name = table.plans().get(plan);
            fields.add(PlanLayers.numbers(
                    name,
                    rows,
                    row -> Objects.requireNonNullElse(row.cells().get(plan).value(), Double.NaN)));
            remarks.add(PlanLayers.texts(
                    name + ": remark", rows, row -> row.cells().get(plan).remark()));
        }
        fields.addAll(remarks);
        return ExportLayer.table("scores", fields);
    }

    /** The values by territory, but for those that the fields hold already under the same or a shortened name. */
    static List<Column> fields(List<ScoreSection> sections, List<Column> present) {
        Set<String> taken = present.stream().map(Column::name).collect(Collectors.toCollection(HashSet::new));
        List<Column> fields = new ArrayList<>();
        for (ScoreSection section : sections) {
            for (TerritoryColumn column : section.columns()) {
                String name = (column.label() + (section.of() == null ? "" : " " + section.title()))
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", "_");
                if (section.of() != null || !taken.contains(ExportLayer.shortened(name))) {
                    String unique = name;
                    for (int copy = 2; !taken.add(unique); copy++) {
                        unique = name + "_" + copy;
                    }
                    fields.add(new Column.Numbers(unique, column.values()));
                }
            }
        }
        return fields;
    }
}
