package org.bailiwick.cli;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.annotations.QuarkusMain;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.server.jobs.process.ChildProcess;

/** The entry point. Only the commands that store something start Quarkus. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {
        if (LaunchMode.current() == LaunchMode.DEVELOPMENT) {
            Commands.create(Terminal.system()).execute("serve");
            return;
        }
        if (args.length == 1 && args[0].equals(ChildProcess.COMMAND)) {
            JobProcessCommand.run();
        }
        System.exit(Commands.create(Terminal.system()).execute(args));
    }
}
