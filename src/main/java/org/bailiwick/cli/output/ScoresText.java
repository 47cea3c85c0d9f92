package org.bailiwick.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Measure;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.PlanScores.TerritoryScores;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** A plan's territories and scores as a table. */
public final class ScoresText {
    private ScoresText() {}

    /** Only a map has scores of shape and contiguity. {@code measures} are those of territories. */
    public static void print(
            Terminal terminal,
            Dataset dataset,
            String noun,
            List<Territory> territories,
            PlanScores scores,
            List<Measure> measures) {
        boolean map = dataset.kind() == Dataset.Kind.MAP && dataset.graph().edgeCount() > 0;
        List<String> header = new ArrayList<>(List.of(
                noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1),
                "Center",
                map ? "Units" : "Members",
                "Population",
                "Deviation",
                "Contiguous",
                "Polsby-Popper",
                "Cut edges"));
        measures.forEach(measure -> header.add(measure.label()));
        TextTable table = new TextTable(header);
        for (int t = 0; t < territories.size(); t++) {
            int center = territories.get(t).center();
            TerritoryScores score = scores.territories().get(t);
            List<String> row = new ArrayList<>(List.of(
                    score.name(),
                    center == Territory.NO_CENTER ? "" : dataset.label(center),
                    Words.number(score.memberCount()),
                    shown(score.population(), Words::number),
                    shown(score.deviation(), deviation -> String.format(Locale.ROOT, "%+.3f%%", 100 * deviation)),
                    map ? contiguity(score) : "",
                    shown(score.polsbyPopper(), ScoresText::ratio),
                    map ? Words.number(score.cutEdges()) : ""));
            for (Measure measure : measures) {
                double value = measure.values()[t];
                row.add(Double.isNaN(value) ? "" : measure.quantity().format(value));
            }
            table.add(row);
        }
        table.print(terminal);
        if (map && !territories.isEmpty()) {
            terminal.print("");
            terminal.print(totals(scores));
        }
    }

    private static String totals(PlanScores scores) {
        Integer splits = scores.splitGroups();
        return Stream.of(
                        "Cut edges " + Words.number(scores.cutEdges()),
                        shown(scores.maxDeviation(), value -> "largest deviation " + Words.percent(value)),
                        shown(scores.spread(), value -> "spread " + Words.number(value)),
                        shown(scores.meanPolsbyPopper(), value -> "mean Polsby-Popper " + ratio(value)),
                        splits == null ? "" : "split counties " + splits)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ", "", "."));
    }

    private static String contiguity(TerritoryScores score) {
        return score.contiguous() ? "yes" : "no: " + Words.count(score.pieces(), "piece");
    }

    private static String ratio(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    private static String shown(@Nullable Double value, DoubleFunction<String> format) {
        return value == null ? "" : format.apply(value);
    }
}
