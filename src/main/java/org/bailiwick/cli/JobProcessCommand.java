package org.bailiwick.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.bailiwick.server.jobs.process.ChildProcess;
import org.bailiwick.server.jobs.process.JobHost;

/** What a server or a worker starts for its heavy work. It ends when they do. */
final class JobProcessCommand {
    private JobProcessCommand() {}

    static void run() {
        try {
            BufferedReader in = ChildProcess.adoptSettings();
            PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8);
            Application.assist(JobHost.class, host -> host.serve(in, out, ChildProcess::halt));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        } finally {
            ChildProcess.halt();
        }
    }
}
