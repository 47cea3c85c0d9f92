package org.bailiwick.cli.output;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.Alternative;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.problem.ParameterSpec;

/** A result for people to read. */
public final class ResultText {
    private static final int MOST_FINDINGS = 40;
    private static final int MOST_MEMBERS = 100;

    /** "Within 99% of the best possible" would read as nearly perfect, so a wider gap than this goes to the details. */
    private static final double WIDEST_TELLING_GAP = 0.1;

    private final Terminal terminal;
    private final Dataset dataset;
    private final String noun;

    public ResultText(Terminal terminal, Dataset dataset, String territoryNoun) {
        this.terminal = terminal;
        this.dataset = dataset;
        this.noun = territoryNoun;
    }

    public static String advice(Suggestion suggestion) {
        String value = suggestion.value().equals("true") ? "" : " " + suggestion.value();
        return "Try " + ParameterSpec.flagFor(suggestion.parameter()) + value + ": " + suggestion.text();
    }

    public void print(Result result, List<String> limits, Budget budget) {
        if (result.status().hasPlan()) {
            terminal.print(result.objectiveLabel() + ": "
                    + Words.number(result.objective().orElseThrow()) + ", " + quality(result) + ".");
            terminal.print(String.format(
                    Locale.ROOT,
                    "Method: %s (%.1f s, seed %d%s).",
                    result.method(),
                    budget.secondsSpent(),
                    budget.seed(),
                    result.steps() == 0 ? "" : ", " + result.steps() + (result.steps() == 1 ? " step" : " steps")));
            if (result.gap().orElse(0) > WIDEST_TELLING_GAP) {
                terminal.print("Bound: no plan can do better than "
                        + Words.number(result.bound().orElseThrow()) + ".");
            }
            limits.forEach(terminal::print);
            PlanScores scores = PlanScores.of(dataset, result.territories(), result.bridges(), null, null);
            ScoresText.print(
                    terminal, dataset, noun, result.territories(), scores, measures(result, Measure.Scope.TERRITORY));
            printMembers(result);
            result.copies()
                    .ifPresentOrElse(
                            copies -> PlacementText.printCopies(terminal, dataset, copies), () -> printPlaces(result));
            PlacementText.printLoads(terminal, dataset, result.linkLoads());
        }
        printFindings(result);
        printAlternatives(result);
        if (result.certificate().isPresent()) {
            terminal.print("The proof was verified by the checker.");
        }
    }

    /** The nearest plan of a result without one is described by its reason. */
    private void printAlternatives(Result result) {
        List<Alternative> others = result.status().hasPlan() ? result.alternatives() : List.of();
        for (int i = 0; i < others.size(); i++) {
            if (i == 0) {
                terminal.print("");
            }
            terminal.print("Alternative " + (i + 1) + ": objective "
                    + Words.number(others.get(i).objective()) + ". "
                    + others.get(i).summary());
        }
    }

    private static String quality(Result result) {
        if (result.status() == Status.OPTIMAL) {
            return "proven optimal";
        }
        return result.gap().orElse(Double.POSITIVE_INFINITY) > WIDEST_TELLING_GAP
                ? "valid, not proven best"
                : "within " + Words.percent(result.gap().getAsDouble()) + " of the best possible (bound "
                        + Words.number(result.bound().orElseThrow()) + ")";
    }

    private static List<Measure> measures(Result result, Measure.Scope scope) {
        return result.measures().stream()
                .filter(measure -> measure.scope() == scope)
                .toList();
    }

    /** On a small network, who is served from where, and how well. */
    private void printMembers(Result result) {
        List<Measure> measures = measures(result, Measure.Scope.VERTEX);
        if (measures.isEmpty() || dataset.kind() == Dataset.Kind.MAP || dataset.size() > MOST_MEMBERS) {
            return;
        }
        TextTable table = new TextTable(Stream.concat(
                        Stream.of(result.copies().isPresent() ? "Computer" : "Member", "Served by"),
                        measures.stream().map(Measure::label))
                .toList());
        IntStream.range(0, dataset.size()).forEach(v -> {
            List<String> servers = result.territories().stream()
                    .filter(territory -> territory.contains(v))
                    .map(Territory::name)
                    .toList();
            Stream<String> values = measures.stream()
                    .map(measure -> Double.isNaN(measure.values()[v])
                            ? ""
                            : measure.quantity().format(measure.values()[v]));
            table.add(Stream.concat(Stream.of(dataset.label(v), Words.list(servers)), values)
                    .toList());
        });
        table.print(terminal);
    }

    /** Sites that the table of territories does not show, and stretches of edges. */
    private void printPlaces(Result result) {
        Set<Integer> centers =
                result.territories().stream().map(Territory::center).collect(Collectors.toSet());
        TextTable sites = new TextTable(List.of("Site", "From its first end"));
        for (Site site : result.sites()) {
            if (site instanceof Site.OnEdge point) {
                sites.add(List.of(dataset.edgeLabel(point.edge()), Words.number(point.offset())));
            } else if (site instanceof Site.AtVertex at && !centers.contains(at.vertex())) {
                sites.add(List.of(dataset.label(at.vertex()), ""));
            }
        }
        sites.print(terminal);
        TextTable spans = new TextTable(List.of("Piece", "Edge", "From", "To"));
        result.spans().stream()
                .sorted(Comparator.comparingInt(Span::piece))
                .forEach(span -> spans.add(List.of(
                        String.valueOf(span.piece() + 1),
                        dataset.edgeLabel(span.edge()),
                        Words.number(span.start()),
                        Words.number(span.end()))));
        spans.print(terminal);
    }

    private void printFindings(Result result) {
        List<String> texts = result.findings().stream()
                .filter(finding -> !finding.text().equals(result.reason()))
                .sorted(Comparator.comparingInt(Finding::territory))
                .map(finding -> result.territoryOf(finding)
                                .map(territory -> territory.name() + ": ")
                                .orElse("")
                        + finding.text())
                .toList();
        if (!texts.isEmpty() && result.status().hasPlan()) {
            terminal.print("");
        }
        texts.stream().limit(MOST_FINDINGS).forEach(text -> terminal.print("- " + text));
        if (texts.size() > MOST_FINDINGS) {
            terminal.print(
                    "… and " + Words.count(texts.size() - MOST_FINDINGS, "more finding") + "; --json prints all.");
        }
    }
}
