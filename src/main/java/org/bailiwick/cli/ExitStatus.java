package org.bailiwick.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;

    private ExitStatus() {}
}
