package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.ResultJson;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.ProblemFile;
import org.bailiwick.model.BadInputException;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.catalogue.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve the cases of a problem file, printing one line of JSON for each.")
public final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PROBLEM_FILE", description = "JSON with a problem's name and its cases.")
    private Path file;

    @Mixin
    private BudgetOptions budgets;

    @Option(names = "--json", description = "Has no effect: the output is always JSON.")
    boolean json;

    public SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<ProblemFile.Case> cases = ProblemFile.read(file);
        // Every case is validated before the first is solved, so that a slip in the last one costs no time.
        List<Instance<?>> instances =
                cases.stream().<Instance<?>>map(this::instance).toList();
        for (int i = 0; i < cases.size(); i++) {
            ProblemFile.Case current = cases.get(i);
            Instance<?> instance = instances.get(i);
            budgets.spend(terminal, budget -> {
                terminal.printJson(ResultJson.of(current.name(), current.dataset(), instance.solve(budget), budget));
                return ExitStatus.DONE;
            });
        }
        return ExitStatus.DONE;
    }

    private Instance<?> instance(ProblemFile.Case given) {
        try {
            return Instance.of(Catalogue.named(given.problem()), given.dataset(), given.parameters(), List.of());
        } catch (BadInputException refusal) {
            throw new BadInputException(
                    file.getFileName() + ", case " + given.name() + ": " + refusal.getMessage(), refusal);
        }
    }
}
