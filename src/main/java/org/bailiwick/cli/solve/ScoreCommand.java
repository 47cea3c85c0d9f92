package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.ScoresText;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption.Subject;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(name = "score", description = "Score a plan on a map, and convert it with --out.")
public final class ScoreCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final CommandSpec spec;
    private final InputOptions input;
    private final SideFile planFile;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            required = true,
            description = "A block assignment file, or an export of Bailiwick's.")
    private Path plan;

    @Option(names = "--overlap", description = "Allow a unit to be in several territories.")
    private boolean overlap;

    @Mixin
    private OutputOptions output;

    record ScoresJson(
            List<TerritoryJson> territories,
            List<String> unassigned,
            int cutEdges,
            @Nullable Double maxDeviation,
            @Nullable Double spread,
            @Nullable Double meanPolsbyPopper,
            @Nullable Double inertia,
            @Nullable Integer splitCounties) {}

    record TerritoryJson(
            String name,
            List<String> members,
            @Nullable Double population,
            @Nullable Double deviation,
            boolean contiguous,
            int cutEdges,
            @Nullable Double area,
            @Nullable Double polsbyPopper) {}

    public ScoreCommand(Terminal terminal) {
        this.terminal = terminal;
        spec = CommandSpec.forAnnotatedObject(this);
        input = new InputOptions(spec, "MAP");
        planFile = input.sideFile(Subject.PLAN, true);
    }

    public CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() {
        Imported map = input.read(terminal);
        Dataset dataset = map.dataset();
        output.requireWritable(map);
        ImportedPlan read = planFile.readPlan(plan, map, overlap, terminal);
        PlanScores scores = PlanScores.of(dataset, read.territories(), List.of(), null, null);
        if (output.json) {
            terminal.printJson(json(dataset, read.territories(), scores));
        } else {
            terminal.print(
                    plan.getFileName() + ": " + Words.count(read.territories().size(), "district"));
            ScoresText.print(terminal, dataset, "district", read.territories(), scores, List.of());
            if (scores.inertia() != null) {
                terminal.print("Inertia " + Words.number(scores.inertia()) + " people × km².");
            }
            if (scores.unassigned().length > 0) {
                terminal.print("Unassigned: " + dataset.labels(scores.unassigned()) + ".");
            }
        }
        output.save(
                new PlanExport(
                        input.baseName(),
                        dataset,
                        map.shapes(),
                        read.territories(),
                        read.sites(),
                        read.spans(),
                        List.of()),
                terminal);
        return ExitStatus.DONE;
    }

    private static ScoresJson json(Dataset dataset, List<Territory> territories, PlanScores scores) {
        List<TerritoryJson> rows = new ArrayList<>();
        for (PlanScores.TerritoryScores score : scores.territories()) {
            List<String> members =
                    ResultJson.ids(dataset, territories.get(rows.size()).members());
            rows.add(new TerritoryJson(
                    score.name(),
                    members,
                    score.population(),
                    score.deviation(),
                    score.contiguous(),
                    score.cutEdges(),
                    score.area(),
                    score.polsbyPopper()));
        }
        return new ScoresJson(
                rows,
                ResultJson.ids(dataset, scores.unassigned()),
                scores.cutEdges(),
                scores.maxDeviation(),
                scores.spread(),
                scores.meanPolsbyPopper(),
                scores.inertia(),
                scores.splitGroups());
    }
}
