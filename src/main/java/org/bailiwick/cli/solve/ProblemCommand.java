package org.bailiwick.cli.solve;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.ReportJson;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.ResultText;
import org.bailiwick.cli.output.SectionsText;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.VerdictOutput;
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
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.ParameterSpec;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.score.Roundness;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.score.ScoredPlan;
import picocli.CommandLine.Model.CommandSpec;

/** Solves a problem of the catalogue on a file. One command may stand for several problems, told apart by flags. */
public final class ProblemCommand implements Callable<Integer> {
    private static final String PLAN = "--plan";
    private static final String ANALYSIS = "--analysis";
    private static final String JUDGE = "--judge";
    private static final String LIMIT = "--limit";
    private static final String SAVE_ALTERNATIVES = "--save-alternatives";

    private final Terminal terminal;
    private final Problem<?> usual;
    private final List<Alternative> alternatives;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final BudgetOptions budgets = new BudgetOptions();
    private final OutputOptions output = new OutputOptions();
    private final DeploymentOptions deployment = new DeploymentOptions();
    private final InputOptions input;
    private final ParameterOptions parameters;
    private final SideFile planFile;
    private final ParameterFiles parameterFiles;

    /** The problem to solve instead when {@code trigger} is given: one of its parameters, or a switch with this help. */
    public record Alternative(Problem<?> problem, String trigger, String help) {}

    record JudgedJson(List<VerdictOutput> rules) {}

    /** The first alternative whose trigger is given counts. */
    public ProblemCommand(Terminal terminal, String name, Problem<?> usual, List<Alternative> alternatives) {
        this.terminal = terminal;
        this.usual = usual;
        this.alternatives = alternatives;
        List<Problem<?>> problems = Stream.concat(
                        Stream.of(usual), alternatives.stream().map(Alternative::problem))
                .toList();
        spec.name(name)
                .addMixin("budget", CommandSpec.forAnnotatedObject(budgets))
                .addMixin("output", CommandSpec.forAnnotatedObject(output));
        if (problems.stream().anyMatch(DeploymentOptions::appliesTo)) {
            spec.addMixin("deployment", CommandSpec.forAnnotatedObject(deployment));
        }
        spec.usageMessage()
                .description(
                        usual.description().question().replace("%", "%%"),
                        "",
                        usual.description().summary().replace("%", "%%"),
                        "");
        Set<Dataset.Kind> kinds = usual.description().kinds();
        input = new InputOptions(spec, kinds.stream().sorted().map(Enum::name).collect(Collectors.joining("|")));
        parameters = new ParameterOptions(spec, problems);
        alternatives.stream()
                .filter(other -> !other.help().isEmpty())
                .forEach(other -> spec.addOption(Flags.of(List.of(other.trigger()), "", other.help())));
        List<String> analyses = usual.analyses().stream()
                .map(analysis -> analysis.name() + " (" + analysis.question() + ")")
                .toList();
        if (!analyses.isEmpty()) {
            spec.addOption(Flags.of(
                    List.of(ANALYSIS), "NAME", "Ask a what-if question instead: " + String.join(", ", analyses) + "."));
        }
        boolean takesPlan = usual.description().usesStart() || !analyses.isEmpty();
        boolean judges = !usual.ruleParameters().isEmpty();
        if (judges) {
            spec.addOption(Flags.of(
                    List.of(JUDGE),
                    "FILE",
                    "Solve nothing, but say which of these rules a plan keeps and which it breaks."));
        }
        if (usual.keepsLimits()) {
            spec.addOption(Flags.repeated(
                    List.of(LIMIT),
                    "SCORE=MIN..MAX",
                    "A limit that the plan must keep, such as county-splits(county)=..12 or population-range=..10%."));
        }
        if (usual.offersAlternatives()) {
            spec.addOption(Flags.of(
                    List.of(SAVE_ALTERNATIVES),
                    "",
                    "Save the other good plans too, beside --out, or the nearest plan where a goal is not met."));
        }
        planFile = input.sideFile(Subject.PLAN, takesPlan || judges);
        parameterFiles = parameters.files(input);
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
        Alternative chosen = alternatives.stream()
                .filter(other -> typed(other.trigger()).isPresent())
                .findFirst()
                .orElse(new Alternative(usual, "", ""));
        Problem<?> problem = chosen.problem();
        parameters.requireOnlyThoseOf(problem, chosen.trigger(), this::triggersFor);
        Optional<String> analysis = typed(ANALYSIS);
        if (typed(PLAN).isPresent()
                && analysis.isEmpty()
                && !problem.description().usesStart()) {
            throw new BadInputException(
                    "Here " + PLAN + " names a plan to analyze. Add " + ANALYSIS + ", or leave it out.");
        }
        if (typed(JUDGE).isPresent() && (typed(PLAN).isPresent() || analysis.isPresent() || output.saves())) {
            throw new BadInputException(
                    JUDGE + " solves and saves nothing. Leave out " + PLAN + ", " + ANALYSIS + " and --out.");
        }
        if (typed(SAVE_ALTERNATIVES).isPresent() && !output.saves()) {
            throw new BadInputException(SAVE_ALTERNATIVES + " saves plans beside the file of --out. Name one.");
        }
        if (deployment.saves() && (typed(JUDGE).isPresent() || analysis.isPresent())) {
            throw new BadInputException(JUDGE + " and " + ANALYSIS
                    + " make no placement. Leave out --placement-table, --inventory and --transfers.");
        }
        deployment.requireWritable(problem, output.file());
        if (DeploymentOptions.placesCatalogue(problem)) {
            output.requireTable();
        }
        return run(problem, analysis);
    }

    /** The flags not yet given that lead to a problem with this parameter. */
    private String triggersFor(String parameter) {
        return alternatives.stream()
                .takeWhile(other -> typed(other.trigger()).isEmpty())
                .filter(other -> ParameterSpec.of(other.problem().parameterType()).stream()
                        .anyMatch(own -> own.name().equals(parameter)))
                .map(Alternative::trigger)
                .collect(Collectors.joining(" or "));
    }

    private <P extends Record> int run(Problem<P> problem, Optional<String> analysis) {
        List<ScoreLimit> limits = Stream.ofNullable(spec.findOption(LIMIT))
                .flatMap(flag -> flag.originalStringValues().stream())
                .map(ScoreLimit::parse)
                .toList();
        Imported read = input.read(terminal);
        output.requireWritable(read);
        JsonNode values = parameters.values(problem, parameterFiles, read, terminal);
        boolean judges = typed(JUDGE).isPresent();
        List<Territory> plan = typed(judges ? JUDGE : PLAN)
                .map(file ->
                        planFile.readPlan(Path.of(file), read, judges, terminal).territories())
                .orElse(List.of());
        Request<P> request = new Request<>(
                read.dataset(),
                ParameterBinder.bind(problem.parameterType(), values),
                plan,
                List.of(),
                limits,
                Roundness.of(read.shapes()));
        if (judges) {
            return judge(problem, request);
        }
        Instance<P> instance = new Instance<>(problem, request);
        return budgets.spend(
                terminal,
                budget -> analysis.isPresent()
                        ? show(instance.analyze(analysis.get(), budget), read.dataset())
                        : show(instance.solve(budget), instance.limits(), problem, request, read, budget));
    }

    private <P extends Record> int judge(Problem<P> problem, Request<P> request) {
        return budgets.spend(terminal, budget -> {
            List<Verdict> verdicts = problem.judge(request, problem.bridges(request, List.of()), budget);
            if (output.json) {
                terminal.printJson(new JudgedJson(VerdictOutput.of(verdicts, request.dataset())));
            } else {
                VerdictOutput.print(terminal, verdicts);
            }
            return VerdictOutput.exitStatus(verdicts);
        });
    }

    private <P extends Record> int show(
            Result result, List<String> limits, Problem<P> problem, Request<P> request, Imported read, Budget budget) {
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
        } else if (result.copies().isPresent()) {
            output.save(read.dataset(), result.copies().get(), terminal);
        } else if (output.saves()) {
            output.save(export(result.territories(), result, read), terminal);
        }
        if (result.status().hasPlan() && deployment.saves()) {
            deployment.save(problem, request, result, budget.seed(), terminal);
        }
        saveAlternatives(result, read);
        return result.status().hasPlan() ? ExitStatus.DONE : ExitStatus.NO_PLAN;
    }

    private void saveAlternatives(Result result, Imported read) {
        int count = result.alternatives().size();
        if (typed(SAVE_ALTERNATIVES).isPresent()) {
            for (int i = 0; i < count; i++) {
                output.saveBeside(
                        result.status().hasPlan() ? "alternative-" + (i + 1) : "nearest",
                        export(result.alternatives().get(i).territories(), result, read),
                        terminal);
            }
        } else if (count > 0 && !result.status().hasPlan()) {
            terminal.tell("To save the nearest plan, give --out and " + SAVE_ALTERNATIVES + ".");
        }
    }

    private PlanExport export(List<Territory> plan, Result result, Imported read) {
        return new PlanExport(
                input.baseName(),
                read.dataset(),
                read.shapes(),
                plan,
                result.sites(),
                result.spans(),
                result.bridges(),
                ScoreCatalogue.score(new ScoredPlan(read.dataset(), plan, result.bridges(), read.shapes()), List.of()));
    }

    private int show(Report report, Dataset dataset) {
        if (output.json) {
            terminal.printJson(ReportJson.of(report, dataset));
        } else {
            terminal.print(report.summary());
            SectionsText.print(terminal, report);
        }
        return ExitStatus.DONE;
    }

    private Optional<String> typed(String flag) {
        return Optional.ofNullable(spec.findOption(flag)).flatMap(Flags::value);
    }
}
