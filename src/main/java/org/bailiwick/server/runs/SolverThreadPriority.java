package org.bailiwick.server.runs;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import org.jboss.logging.Logger;

/** Lets requests go before solvers when the processors are full. Java's own thread priorities do nothing on Linux. */
final class SolverThreadPriority {
    private static final Logger LOG = Logger.getLogger(SolverThreadPriority.class);

    /** About a tenth of an ordinary thread's share. A solver still gets every cycle that nobody else wants. */
    private static final int NICENESS = 10;

    private SolverThreadPriority() {}

    /** Holds for the calling thread from now on, and for every thread that it starts. */
    @SuppressWarnings("ThreadPriorityCheck") // only speed depends on it
    static void lower() {
        if (!Platform.isLinux()) {
            Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
            return;
        }
        try {
            // On Linux, process 0 stands for the calling thread alone.
            Function.getFunction(Platform.C_LIBRARY_NAME, "setpriority").invokeInt(new Object[] {0, 0, NICENESS});
        } catch (LinkageError unavailable) {
            LOG.debug("Solvers run at the priority of requests", unavailable);
        }
    }
}
