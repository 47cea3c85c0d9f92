package org.bailiwick.server.jobs.process;

import java.io.PrintStream;
import java.util.Optional;

/** One line between a job process and the process that watches it. The body has no line break. */
record Message(Type type, String body) {
    /** Sets these lines apart from whatever else Java or a native library prints. */
    private static final String MARK = "\u0001bailiwick ";

    enum Type {
        // To the job process.
        SETTINGS,
        WORK,
        STOP,
        // From it.
        READY,
        LIMIT,
        STORING,
        ANSWER,
        FAILED,
        /** Stands for the end of its output. */
        ENDED
    }

    static Message of(Type type) {
        return new Message(type, "");
    }

    static Optional<Message> parse(String line) {
        int start = line.indexOf(MARK) + MARK.length();
        int space = line.indexOf(' ', start);
        return start < MARK.length() || space < 0
                ? Optional.empty()
                : Optional.of(new Message(Type.valueOf(line.substring(start, space)), line.substring(space + 1)));
    }

    void sendTo(PrintStream out) {
        out.print(MARK + type + " " + body + "\n");
        out.flush();
    }
}
