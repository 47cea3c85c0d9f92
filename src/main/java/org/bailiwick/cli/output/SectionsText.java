package org.bailiwick.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Report;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoreSection;
import org.bailiwick.score.ScoreTable;
import org.bailiwick.score.ScoreValue;
import org.bailiwick.score.TerritoryColumn;
import org.bailiwick.score.Topic;

/** The catalogue's scores as text. */
public final class SectionsText {
    private SectionsText() {}

    /** Each subject's scores, with the tables behind them. */
    public static void print(Terminal terminal, List<ScoreSection> sections) {
        for (ScoreSection section : sections) {
            List<ScoreValue> scores = section.scores();
            TextTable table = new TextTable(List.of(section.title(), "Value", ""));
            scores.forEach(score -> table.add(List.of(
                    score.label(), score.text(), (score.value() == null ? "Undefined. " : "") + score.remark())));
            table.print(terminal);
            section.notes().forEach(terminal::print);
            scores.stream()
                    .map(ScoreValue::detail)
                    .filter(Objects::nonNull)
                    .filter(detail -> detail.chart() == null)
                    .forEach(detail -> print(terminal, detail));
        }
    }

    /** A row for each territory, with every score that has a value for it. */
    public static void printByTerritory(
            Terminal terminal, List<ScoreSection> sections, List<Territory> territories, Dataset dataset) {
        List<String> header = new ArrayList<>(
                List.of("District", "Center", dataset.kind() == Dataset.Kind.MAP ? "Units" : "Members"));
        sections.forEach(section -> section.columns()
                .forEach(column -> header.add(section.of() == null ? column.label() : section.title())));
        TextTable table = new TextTable(header);
        for (int t = 0; t < territories.size(); t++) {
            Territory territory = territories.get(t);
            List<String> row = new ArrayList<>(List.of(
                    territory.name(),
                    territory.center() == Territory.NO_CENTER ? "" : dataset.label(territory.center()),
                    Words.number(territory.members().length)));
            for (ScoreSection section : sections) {
                for (TerritoryColumn column : section.columns()) {
                    row.add(column.texts().get(t));
                }
            }
            table.add(row);
        }
        table.print(terminal);
    }

    public static void print(Terminal terminal, Report report) {
        TextTable table = new TextTable(report.columns());
        report.rows()
                .forEach(row ->
                        table.add(row.cells().stream().map(Report.Cell::text).toList()));
        table.print(terminal);
    }

    /** Where a score favors a party, its cell says which. */
    public static void print(Terminal terminal, ScoreTable scores) {
        scores.rows().stream()
                .collect(Collectors.groupingBy(ScoreTable.ScoreRow::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, rows) -> {
                    TextTable table = new TextTable(Stream.concat(Stream.of(title), scores.plans().stream())
                            .toList());
                    for (ScoreTable.ScoreRow row : rows) {
                        boolean isOfParties = ScoreCatalogue.named(row.key()).topic() == Topic.ELECTION;
                        table.add(Stream.concat(
                                        Stream.of(row.label()),
                                        row.cells().stream()
                                                .map(cell -> isOfParties
                                                        ? (cell.text() + " " + cell.remark()).strip()
                                                        : cell.text()))
                                .toList());
                    }
                    table.print(terminal);
                });
    }
}
