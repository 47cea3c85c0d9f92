package org.bailiwick.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.access.Accounts;
import org.bailiwick.server.access.Person;
import org.bailiwick.server.access.Role;
import org.bailiwick.server.database.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "account",
        description = "Add the first admin or another account, or reset a password.",
        footer = "%nThe password is asked for, or read from standard input when that is no terminal.")
final class AccountCommand {
    private static final String BY = "The command line";

    private final Terminal terminal;

    AccountCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(
            name = "add",
            mixinStandardHelpOptions = true,
            description = "Add an account. From the first one on, everyone must sign in.")
    int add(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--role",
                            paramLabel = "ROLE",
                            defaultValue = "admin",
                            description = "viewer, planner, reviewer or admin. Default: admin.")
                    Role role,
            @Mixin DatabaseOptions options)
            throws IOException, SQLException {
        String password = password();
        return options.use(withAccounts(accounts -> {
            Person person = accounts.add(name, role, password, BY);
            terminal.print("Added " + person.name() + " as " + role.key() + " to " + options.describe() + ".");
        }));
    }

    @Command(
            name = "reset",
            mixinStandardHelpOptions = true,
            description = "Set a new password and enable the account. Its sessions and tokens end.")
    int reset(@Parameters(paramLabel = "NAME") String name, @Mixin DatabaseOptions options)
            throws IOException, SQLException {
        String password = password();
        return options.useExisting(withAccounts(accounts -> {
            Person person =
                    accounts.change(accounts.require(name).id(), new Accounts.Change(null, false, password), BY);
            terminal.print(person.name() + " has a new password.");
        }));
    }

    private static DatabaseOptions.Work withAccounts(Consumer<Accounts> work) {
        return database -> {
            Schema.of(database);
            return Application.use(database, Accounts.class, accounts -> {
                work.accept(accounts);
                return ExitStatus.DONE;
            });
        };
    }

    /** Never an argument, which other users of the machine could read. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal in Java 17, and again from 25.
    private static String password() throws IOException {
        Console console = System.console();
        if (console == null) {
            String line = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
            return Objects.requireNonNullElse(line, "");
        }
        char[] password = console.readPassword("New password: ");
        if (password == null || !Arrays.equals(password, console.readPassword("Once more: "))) {
            throw new BadInputException("The two passwords differ. Nothing was changed.");
        }
        return new String(password);
    }
}
