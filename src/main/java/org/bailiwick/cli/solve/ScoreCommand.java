package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ReportJson;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.SectionsText;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.VerdictOutput;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.score.PreviousPlan;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.score.ScoreSection;
import org.bailiwick.score.ScoredPlan;
import org.bailiwick.score.Subject;
import org.bailiwick.score.TerritoryColumn;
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
    private final SideFile previousFile;
    private final SideFile homesFile;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            required = true,
            description = "A block assignment file, or an export of Bailiwick's.")
    private Path plan;

    @Option(names = "--overlap", description = "Allow a unit to be in several territories.")
    private boolean overlap;

    @Option(
            names = "--previous",
            paramLabel = "FILE",
            description = "An earlier plan, to measure core retention against.")
    private @Nullable Path previous;

    @Option(
            names = "--limit",
            paramLabel = "SCORE=MIN..MAX",
            description =
                    "A limit to judge the plan by, such as county-splits(county)=..12 or population-range=..10%%. May be repeated.")
    private List<String> limits = new ArrayList<>();

    @Mixin
    private SubjectOptions chosen;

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
            @Nullable Integer splitCounties,
            List<ScoreJson> scores,
            List<ColumnJson> byTerritory,
            List<String> notes,
            List<VerdictOutput> rules) {}

    record ScoreJson(
            String key,
            @Nullable String of,
            @Nullable Double value,
            String remark,
            @Nullable ReportJson detail) {}

    /** {@code values} are in the order of the territories. */
    record ColumnJson(String label, @Nullable String of, List<@Nullable Double> values) {}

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
        planFile = input.sideFile(ReadOption.Subject.PLAN, true);
        previousFile = input.planNamedBy("previous");
        homesFile = input.homes();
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
        List<Territory> territories = read.territories();
        ScoredPlan scored = new ScoredPlan(dataset, territories, List.of(), map.shapes());
        List<Subject> subjects = chosen.subjects(map, homesFile, terminal);
        if (previous != null) {
            subjects.add(new PreviousPlan(
                    String.valueOf(previous.getFileName()),
                    previousFile.readPlan(previous, map, false, terminal).territories()));
        }
        List<ScoreSection> sections = ScoreCatalogue.score(scored, subjects);
        List<Verdict> verdicts = limits.stream()
                .map(limit -> ScoreLimit.parse(limit).judge(scored))
                .toList();
        if (output.json) {
            terminal.printJson(json(scored, sections, verdicts));
        } else {
            terminal.print(plan.getFileName() + ": " + Words.count(territories.size(), "district"));
            SectionsText.printByTerritory(terminal, sections, territories, dataset);
            SectionsText.print(terminal, sections);
            terminal.print("");
            if (scored.basics().unassigned().length > 0) {
                terminal.print("Unassigned: " + dataset.labels(scored.basics().unassigned()) + ".");
            }
            VerdictOutput.print(terminal, verdicts);
        }
        output.save(
                new PlanExport(
                        input.baseName(),
                        dataset,
                        map.shapes(),
                        read.territories(),
                        read.sites(),
                        read.spans(),
                        List.of(),
                        sections),
                terminal);
        return VerdictOutput.exitStatus(verdicts);
    }

    private static ScoresJson json(ScoredPlan plan, List<ScoreSection> sections, List<Verdict> verdicts) {
        Dataset dataset = plan.dataset();
        List<Territory> territories = plan.territories();
        PlanScores scores = plan.basics();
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
                scores.splitGroups(),
                sections.stream()
                        .flatMap(section -> section.scores().stream())
                        .map(score -> new ScoreJson(
                                score.key(),
                                score.of(),
                                score.value(),
                                score.remark(),
                                score.detail() == null ? null : ReportJson.of(score.detail(), dataset)))
                        .toList(),
                sections.stream()
                        .flatMap(section -> section.columns().stream().map(column -> json(column, section)))
                        .toList(),
                sections.stream()
                        .flatMap(section -> section.notes().stream().map(note -> section.title() + ": " + note))
                        .toList(),
                VerdictOutput.of(verdicts, dataset));
    }

    private static ColumnJson json(TerritoryColumn column, ScoreSection section) {
        List<@Nullable Double> values = new ArrayList<>();
        for (double value : column.values()) {
            values.add(Double.isNaN(value) ? null : value);
        }
        return new ColumnJson(column.label(), section.of(), values);
    }
}
