package org.bailiwick.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.cli.output.AnswerFlag;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.solve.CompareCommand;
import org.bailiwick.cli.solve.InspectCommand;
import org.bailiwick.cli.solve.ProblemCommand;
import org.bailiwick.cli.solve.ScoreCommand;
import org.bailiwick.cli.solve.SolveCommand;
import org.bailiwick.cli.solve.TransferCommand;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ProgramVersion;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.SqlFailures;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Assembles the command line, and turns refusals into messages and exit statuses. */
final class Commands {
    private Commands() {}

    static CommandLine create(Terminal terminal) {
        CommandSpec root = CommandSpec.create()
                .name("bailiwick")
                .mixinStandardHelpOptions(true)
                .version("Bailiwick " + ProgramVersion.current());
        root.usageMessage()
                .description("Draw, optimize and review district maps, service territories and replica placements.")
                .footer(
                        "",
                        "Start with 'bailiwick serve'. 'bailiwick COMMAND --help' lists a command's options.",
                        "Exit status: 0 done, 2 bad input or usage, 3 no plan, 4 a rule is broken.");
        CommandLine line = new CommandLine(root);
        line.addSubcommand(new ServeCommand(terminal));
        for (ProblemCommand command : problemCommands(terminal)) {
            line.addSubcommand(command.spec());
        }
        line.addSubcommand(new InspectCommand(terminal).spec());
        line.addSubcommand(new ScoreCommand(terminal).spec());
        line.addSubcommand(new CompareCommand(terminal).spec());
        line.addSubcommand(new TransferCommand(terminal).spec());
        line.addSubcommand(new SolveCommand(terminal));
        line.addSubcommand(new AccountCommand(terminal));
        line.addSubcommand(new WorkerCommand(terminal));
        line.addSubcommand(new VerifyCommand(terminal));
        line.addSubcommand(new EraseCommand(terminal));
        line.addSubcommand(new BackupCommand(terminal));
        line.addSubcommand(new RestoreCommand(terminal));
        for (CommandLine command : line.getSubcommands().values()) {
            command.getCommandSpec()
                    .mixinStandardHelpOptions(true)
                    .version(root.version())
                    .usageMessage()
                    .abbreviateSynopsis(true)
                    .sortOptions(false);
        }
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((refusal, args) -> misused(refusal, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, command, terminal))
                .setExecutionStrategy(parsed -> {
                    try {
                        return new CommandLine.RunLast().execute(parsed);
                    } catch (OutOfMemoryError full) {
                        terminal.tell("Error: out of memory. Allow more, for example with JAVA_TOOL_OPTIONS=-Xmx8g.");
                        return ExitStatus.FAULT;
                    } finally {
                        terminal.out().flush();
                    }
                });
    }

    /** One command per problem, under its own name. Two families of problems go by the word that their users know. */
    private static List<ProblemCommand> problemCommands(Terminal terminal) {
        List<ProblemCommand> commands = new ArrayList<>();
        for (Problem<?> problem : Catalogue.all()) {
            String name = problem.description().name();
            switch (name) {
                case "single-cover" ->
                    commands.add(new ProblemCommand(
                            terminal,
                            "replicas",
                            problem,
                            List.of(
                                    new ProblemCommand.Alternative(
                                            Catalogue.named("simultaneous-cover"),
                                            "--simultaneous",
                                            "Let all computers read at once."),
                                    new ProblemCommand.Alternative(Catalogue.named("resilient-cover"), "--survive", ""),
                                    new ProblemCommand.Alternative(
                                            Catalogue.named("plural-cover"), "--combined", ""))));
                case "p-center" ->
                    commands.add(new ProblemCommand(
                            terminal,
                            "centers",
                            problem,
                            List.of(new ProblemCommand.Alternative(Catalogue.named("covering"), "--radius", ""))));
                case "plural-cover", "resilient-cover", "simultaneous-cover", "covering" -> {}
                default -> commands.add(new ProblemCommand(terminal, name, problem, List.of()));
            }
        }
        return commands;
    }

    private static int misused(ParameterException refusal, Terminal terminal) {
        terminal.tell("Error: " + refusal.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(refusal, terminal.err());
        terminal.tell("See '" + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private static int failed(Exception fault, CommandLine command, Terminal terminal) {
        if (fault instanceof BadInputException refusal) {
            terminal.tell(
                    "Error: " + refusal.getMessage() + AnswerFlag.advice(refusal.question(), command.getCommandSpec()));
            return ExitStatus.BAD_INPUT;
        }
        if (fault instanceof Refusal refusal) {
            terminal.tell("Error: " + refusal.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        if (fault instanceof SQLException || fault instanceof FlywayException || SqlFailures.isOutage(fault)) {
            terminal.tell("Error: The database failed. " + fault.getMessage());
            return ExitStatus.FAULT;
        }
        if (fault instanceof IOException || fault instanceof UncheckedIOException) {
            terminal.tell("Error: " + fault);
            return ExitStatus.FAULT;
        }
        terminal.tell("Bailiwick has a fault of its own. Please report it with the lines below.");
        fault.printStackTrace(terminal.err());
        terminal.err().flush();
        return ExitStatus.FAULT;
    }
}
