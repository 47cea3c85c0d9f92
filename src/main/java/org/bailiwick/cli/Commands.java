package org.bailiwick.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ProgramVersion;
import org.bailiwick.problem.ParameterSpec;
import org.jspecify.annotations.Nullable;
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
                        "Exit status: 0 done, 2 bad input or usage, 3 no plan.");
        CommandLine line = new CommandLine(root);
        line.addSubcommand(new ServeCommand(terminal));
        line.addSubcommand(new SolveCommand(terminal));
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().mixinStandardHelpOptions(true));
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((refusal, args) -> misused(refusal, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, terminal))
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

    private static int misused(ParameterException refusal, Terminal terminal) {
        terminal.tell("Error: " + refusal.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(refusal, terminal.err());
        terminal.tell("See '" + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private static int failed(Exception fault, Terminal terminal) {
        if (fault instanceof BadInputException refusal) {
            terminal.tell("Error: " + refusal.getMessage() + answer(refusal.question()));
            return ExitStatus.BAD_INPUT;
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

    private static String answer(BadInputException.@Nullable Question question) {
        if (question == null) {
            return "";
        }
        String flag = ParameterSpec.flagFor(question.option());
        if (question.choices().isEmpty() || question.choices().equals(List.of("true"))) {
            return " Use " + flag + ".";
        }
        return " For example: " + flag + " " + question.choices().get(0);
    }
}
