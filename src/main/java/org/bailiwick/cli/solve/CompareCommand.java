package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.SectionsText;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.TextTable;
import org.bailiwick.formats.export.TransferList;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Comparison;
import org.bailiwick.model.Comparison.Move;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.score.PreviousPlan;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoreTable;
import org.bailiwick.score.ScoredPlan;
import org.bailiwick.score.Subject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Show what moved between two plans, and how each score changed.")
public final class CompareCommand implements Callable<Integer> {
    /** The names under which the JSON's "scores" lists some of the table's. */
    private static final List<Map.Entry<String, Function<PlanScores, @Nullable Number>>> LISTED = List.of(
            Map.entry("maxDeviation", PlanScores::maxDeviation),
            Map.entry("spread", PlanScores::spread),
            Map.entry("cutEdges", PlanScores::cutEdges),
            Map.entry("splitCounties", PlanScores::splitGroups),
            Map.entry("meanPolsbyPopper", PlanScores::meanPolsbyPopper),
            Map.entry("inertia", PlanScores::inertia));

    private final Terminal terminal;
    private final CommandSpec spec;
    private final InputOptions input;
    private final SideFile earlier;
    private final SideFile later;
    private final SideFile homesFile;

    @Option(names = "--from", paramLabel = "FILE", required = true, description = "The earlier plan.")
    private Path from;

    @Option(names = "--to", paramLabel = "FILE", required = true, description = "The later plan.")
    private Path to;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Mixin
    private SubjectOptions chosen;

    @Mixin
    private final TransferOptions transfers = new TransferOptions();

    record ComparisonJson(
            List<MoveJson> moved,
            @Nullable Double peopleMoved,
            List<ChangeJson> scores,
            List<String> sitesAdded,
            List<String> sitesRemoved,
            ScoreTable table) {}

    record MoveJson(
            String id, @Nullable String from, @Nullable String to) {}

    record ChangeJson(String name, double from, double to) {}

    public CompareCommand(Terminal terminal) {
        this.terminal = terminal;
        spec = CommandSpec.forAnnotatedObject(this);
        input = new InputOptions(spec, "FILE");
        earlier = input.planNamedBy("from");
        later = input.planNamedBy("to");
        homesFile = input.homes();
    }

    public CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() {
        Imported imported = input.read(terminal);
        Dataset dataset = imported.dataset();
        boolean isCatalogue = dataset.kind() == Dataset.Kind.NETWORK
                && (PlacementComparison.holdsCopies(from, earlier) || PlacementComparison.holdsCopies(to, later));
        transfers.requireWritable(isCatalogue);
        if (isCatalogue) {
            TransferList list = TransferList.between(
                    dataset,
                    PlacementComparison.read(from, earlier, dataset, terminal),
                    PlacementComparison.read(to, later, dataset, terminal));
            PlacementComparison.print(list, json, terminal);
            transfers.save(list, terminal);
        } else {
            comparePlans(imported);
        }
        return ExitStatus.DONE;
    }

    private void comparePlans(Imported imported) {
        Dataset dataset = imported.dataset();
        ImportedPlan before = earlier.readPlan(from, imported, true, terminal);
        ImportedPlan after = later.readPlan(to, imported, true, terminal);
        if (transfers.file().isPresent()) {
            transfers.save(
                    TransferList.between(
                            dataset,
                            transfers.oneFile(hosts(before, from, dataset)),
                            transfers.oneFile(hosts(after, to, dataset))),
                    terminal);
        }
        List<Move> moves = new Comparison(before.territories(), after.territories(), dataset).moves();
        Double people = dataset.vertices().population() == null
                ? null
                : Comparison.peopleMoved(moves, dataset.populations(null));
        List<Subject> subjects = chosen.subjects(imported, homesFile, terminal);
        subjects.add(new PreviousPlan(String.valueOf(from.getFileName()), before.territories()));
        List<ScoredPlan> plans = Stream.of(before, after)
                .map(plan -> new ScoredPlan(dataset, plan.territories(), List.of(), imported.shapes()))
                .toList();
        ScoreTable table = ScoreTable.of(
                List.of("Before", "After"),
                plans.stream().map(plan -> ScoreCatalogue.score(plan, subjects)).toList());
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
                    dataset.kind() == Dataset.Kind.MAP
                            ? changes(plans.get(0).basics(), plans.get(1).basics())
                            : List.of(),
                    ResultJson.ids(dataset, added),
                    ResultJson.ids(dataset, removed),
                    table));
            return;
        }
        terminal.print(Words.count(moves.size(), dataset.noun()) + " moved"
                + (people == null ? "." : ", with " + Words.number(people) + " people."));
        printSites("added", dataset, added);
        printSites("removed", dataset, removed);
        SectionsText.print(terminal, table);
        printMoves(dataset, moves);
    }

    /** A host that is missed would be told to delete its copy, so every territory must have one. */
    private static int[] hosts(ImportedPlan plan, Path file, Dataset dataset) {
        if (dataset.kind() != Dataset.Kind.NETWORK) {
            throw new BadInputException(
                    "--transfers copies files between the computers of a network, and this is a map. Leave it out.");
        }
        List<String> hostless = plan.territories().stream()
                .filter(territory -> territory.center() == Territory.NO_CENTER)
                .map(Territory::name)
                .toList();
        if (!hostless.isEmpty()) {
            throw new BadInputException(
                    file.getFileName() + " does not say which computer hosts " + Words.list(hostless)
                            + ". Name each replica after its host, or save the plan as xlsx or GraphML.");
        }
        return occupied(plan);
    }

    private static List<ChangeJson> changes(PlanScores before, PlanScores after) {
        List<ChangeJson> changes = new ArrayList<>();
        for (Map.Entry<String, Function<PlanScores, @Nullable Number>> score : LISTED) {
            Number was = score.getValue().apply(before);
            Number is = score.getValue().apply(after);
            if (was != null && is != null) {
                changes.add(new ChangeJson(score.getKey(), was.doubleValue(), is.doubleValue()));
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
