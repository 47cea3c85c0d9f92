package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.ScoresText;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.TextTable;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.Comparison;
import org.bailiwick.model.Comparison.Move;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Site;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Show what moved between two plans, and how each score changed.")
public final class CompareCommand implements Callable<Integer> {
    private static final List<Score> SCORES = List.of(
            new Score("maxDeviation", "Largest deviation", PlanScores::maxDeviation, Words::percent),
            new Score("spread", "Population spread", PlanScores::spread, Words::number),
            new Score("cutEdges", "Cut edges", PlanScores::cutEdges, Words::number),
            new Score("splitCounties", "Counties split", PlanScores::splitGroups, Words::number),
            new Score("meanPolsbyPopper", "Mean Polsby-Popper", PlanScores::meanPolsbyPopper, ScoresText::ratio),
            new Score("inertia", "Inertia (people × km²)", PlanScores::inertia, Words::number));

    private final Terminal terminal;
    private final CommandSpec spec;
    private final InputOptions input;
    private final SideFile earlier;
    private final SideFile later;

    @Option(names = "--from", paramLabel = "FILE", required = true, description = "The earlier plan.")
    private Path from;

    @Option(names = "--to", paramLabel = "FILE", required = true, description = "The later plan.")
    private Path to;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    private record Score(
            String name, String label, Function<PlanScores, @Nullable Number> value, Function<Double, String> format) {}

    record ComparisonJson(
            List<MoveJson> moved,
            @Nullable Double peopleMoved,
            List<ChangeJson> scores,
            List<String> sitesAdded,
            List<String> sitesRemoved) {}

    record MoveJson(
            String id, @Nullable String from, @Nullable String to) {}

    record ChangeJson(String name, double from, double to) {}

    private record Change(Score score, double from, double to) {}

    public CompareCommand(Terminal terminal) {
        this.terminal = terminal;
        spec = CommandSpec.forAnnotatedObject(this);
        input = new InputOptions(spec, "FILE");
        earlier = input.planNamedBy("from");
        later = input.planNamedBy("to");
    }

    public CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() {
        Imported imported = input.read(terminal);
        Dataset dataset = imported.dataset();
        ImportedPlan before = earlier.readPlan(from, imported, true, terminal);
        ImportedPlan after = later.readPlan(to, imported, true, terminal);
        List<Move> moves = new Comparison(before.territories(), after.territories(), dataset).moves();
        Double people = dataset.vertices().population() == null
                ? null
                : Comparison.peopleMoved(moves, dataset.populations(null));
        List<Change> changes = dataset.kind() == Dataset.Kind.MAP ? changes(dataset, before, after) : List.of();
        int[] had = occupied(before);
        int[] has = occupied(after);
        int[] added = Comparison.onlyIn(has, had);
        int[] removed = Comparison.onlyIn(had, has);
        if (json) {
            terminal.printJson(new ComparisonJson(
                    moves.stream()
                            .map(move -> new MoveJson(move.id(), move.from(), move.to()))
                            .toList(),
                    people,
                    changes.stream()
                            .map(change -> new ChangeJson(change.score().name(), change.from(), change.to()))
                            .toList(),
                    ResultJson.ids(dataset, added),
                    ResultJson.ids(dataset, removed)));
            return ExitStatus.DONE;
        }
        terminal.print(Words.count(moves.size(), dataset.noun()) + " moved"
                + (people == null ? "." : ", with " + Words.number(people) + " people."));
        printSites("added", dataset, added);
        printSites("removed", dataset, removed);
        printChanges(changes);
        printMoves(dataset, moves);
        return ExitStatus.DONE;
    }

    private static List<Change> changes(Dataset dataset, ImportedPlan before, ImportedPlan after) {
        PlanScores first = PlanScores.of(dataset, before.territories(), List.of(), null, null);
        PlanScores second = PlanScores.of(dataset, after.territories(), List.of(), null, null);
        List<Change> changes = new ArrayList<>();
        for (Score score : SCORES) {
            Number was = score.value().apply(first);
            Number is = score.value().apply(second);
            if (was != null && is != null) {
                changes.add(new Change(score, was.doubleValue(), is.doubleValue()));
            }
        }
        return changes;
    }

    private static int[] occupied(ImportedPlan plan) {
        return Comparison.occupied(
                plan.territories(),
                plan.sites().stream()
                        .filter(Site.AtVertex.class::isInstance)
                        .mapToInt(site -> ((Site.AtVertex) site).vertex()));
    }

    private void printSites(String what, Dataset dataset, int[] sites) {
        if (sites.length > 0) {
            terminal.print((dataset.kind() == Dataset.Kind.MAP ? "Centers " : "Sites ") + what + ": "
                    + dataset.labels(sites) + ".");
        }
    }

    private void printChanges(List<Change> changes) {
        TextTable table = new TextTable(List.of("Score", "Before", "After"));
        for (Change change : changes) {
            Function<Double, String> format = change.score().format();
            table.add(List.of(change.score().label(), format.apply(change.from()), format.apply(change.to())));
        }
        table.print(terminal);
    }

    private void printMoves(Dataset dataset, List<Move> moves) {
        TextTable table = new TextTable(List.of("Moved", "From", "To"));
        for (Move move : moves) {
            table.add(List.of(
                    dataset.label(move.index()),
                    Objects.requireNonNullElse(move.from(), "unassigned"),
                    Objects.requireNonNullElse(move.to(), "unassigned")));
        }
        table.print(terminal);
    }
}
