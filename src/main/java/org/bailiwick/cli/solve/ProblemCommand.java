package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.ReportJson;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.ResultText;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.TextTable;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption.Subject;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Report;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.ParameterSpec;
import org.bailiwick.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Solves a problem of the catalogue on a file. One command may stand for two problems, told apart by a flag. */
public final class ProblemCommand implements Callable<Integer> {
    private static final String PLAN = "--plan";
    private static final String ANALYSIS = "--analysis";

    private final Terminal terminal;
    private final Problem<?> usual;
    private final @Nullable Alternative alternative;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final BudgetOptions budgets = new BudgetOptions();
    private final OutputOptions output = new OutputOptions();
    private final InputOptions input;
    private final ParameterOptions parameters;
    private final SideFile planFile;
    private final SideFile parameterFiles;

    /** The problem to solve instead when {@code trigger} is given: one of its parameters, or a switch with this help. */
    public record Alternative(Problem<?> problem, String trigger, String help) {}

    public ProblemCommand(Terminal terminal, String name, Problem<?> usual, @Nullable Alternative alternative) {
        this.terminal = terminal;
        this.usual = usual;
        this.alternative = alternative;
        List<Problem<?>> problems = alternative == null ? List.of(usual) : List.of(usual, alternative.problem());
        spec.name(name)
                .addMixin("budget", CommandSpec.forAnnotatedObject(budgets))
                .addMixin("output", CommandSpec.forAnnotatedObject(output));
        spec.usageMessage()
                .description(
                        usual.description().question().replace("%", "%%"),
                        "",
                        usual.description().summary().replace("%", "%%"),
                        "");
        Set<Dataset.Kind> kinds = usual.description().kinds();
        input = new InputOptions(spec, kinds.stream().sorted().map(Enum::name).collect(Collectors.joining("|")));
        parameters = new ParameterOptions(spec, problems);
        if (alternative != null && !alternative.help().isEmpty()) {
            spec.addOption(Flags.of(List.of(alternative.trigger()), "", alternative.help()));
        }
        List<String> analyses = usual.analyses().stream()
                .map(analysis -> analysis.name() + " (" + analysis.question() + ")")
                .toList();
        if (!analyses.isEmpty()) {
            spec.addOption(Flags.of(
                    List.of(ANALYSIS), "NAME", "Ask a what-if question instead: " + String.join(", ", analyses) + "."));
        }
        boolean takesPlan = usual.description().usesStart() || !analyses.isEmpty();
        planFile = input.sideFile(Subject.PLAN, takesPlan);
        parameterFiles = input.sideFile(Subject.CENTERS, problems.stream().anyMatch(ProblemCommand::takesCenters));
        if (takesPlan) {
            spec.addOption(Flags.of(
                    List.of(PLAN),
                    "FILE",
                    usual.description().usesStart()
                            ? "Start from this plan, which may be partial."
                            : "The plan to analyze."));
        }
    }

    public CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() {
        Problem<?> problem =
                alternative != null && typed(alternative.trigger()).isPresent() ? alternative.problem() : usual;
        parameters.requireOnlyThoseOf(problem);
        Optional<String> analysis = typed(ANALYSIS);
        if (typed(PLAN).isPresent()
                && analysis.isEmpty()
                && !problem.description().usesStart()) {
            throw new BadInputException(
                    "Here " + PLAN + " names a plan to analyze. Add " + ANALYSIS + ", or leave it out.");
        }
        Imported read = input.read(terminal);
        output.requireWritable(read);
        List<Territory> plan = typed(PLAN)
                .map(file ->
                        planFile.readPlan(Path.of(file), read, false, terminal).territories())
                .orElse(List.of());
        Instance<?> instance = Instance.of(
                problem,
                read.dataset(),
                parameterFiles.read(options -> parameters.values(problem, read, options, terminal)),
                plan);
        return budgets.spend(
                terminal,
                budget -> analysis.isPresent()
                        ? show(instance.analyze(analysis.get(), budget), read.dataset())
                        : show(instance.solve(budget), instance.limits(), problem, read, budget));
    }

    private int show(Result result, List<String> limits, Problem<?> problem, Imported read, Budget budget) {
        if (output.json) {
            terminal.printJson(ResultJson.of(input.baseName(), read.dataset(), result, budget));
        } else {
            new ResultText(terminal, read.dataset(), problem.description().territoryNoun())
                    .print(result, limits, budget);
        }
        if (output.json || !result.status().hasPlan()) {
            limits.forEach(terminal::tell);
        }
        if (!result.status().hasPlan()) {
            terminal.tell((result.status() == Status.INFEASIBLE ? "Proven impossible: " : "No plan found: ")
                    + result.reason());
            result.suggestions().forEach(suggestion -> terminal.tell(ResultText.advice(suggestion)));
            return ExitStatus.NO_PLAN;
        }
        output.save(
                new PlanExport(
                        input.baseName(),
                        read.dataset(),
                        read.shapes(),
                        result.territories(),
                        result.sites(),
                        result.spans(),
                        result.bridges()),
                terminal);
        return ExitStatus.DONE;
    }

    private int show(Report report, Dataset dataset) {
        if (output.json) {
            terminal.printJson(ReportJson.of(report, dataset));
        } else {
            terminal.print(report.summary());
            TextTable table = new TextTable(report.columns());
            report.rows()
                    .forEach(row -> table.add(
                            row.cells().stream().map(Report.Cell::text).toList()));
            table.print(terminal);
        }
        return ExitStatus.DONE;
    }

    private static boolean takesCenters(Problem<?> problem) {
        return ParameterSpec.of(problem.parameterType()).stream()
                .anyMatch(spec -> spec.kind() == ParameterKind.CENTERS);
    }

    private Optional<String> typed(String flag) {
        return Optional.ofNullable(spec.findOption(flag)).flatMap(Flags::value);
    }
}
