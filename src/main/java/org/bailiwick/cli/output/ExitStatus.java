package org.bailiwick.cli.output;

/** What the process tells its caller. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_PLAN = 3;
    public static final int BROKEN_RULE = 4;

    private ExitStatus() {}
}
