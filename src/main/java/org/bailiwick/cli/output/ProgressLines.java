package org.bailiwick.cli.output;

import java.util.Locale;
import java.util.function.Consumer;
import org.bailiwick.model.Progress;
import org.bailiwick.model.Words;

/** Tells where a search stands, at most every two seconds. */
public final class ProgressLines implements Consumer<Progress> {
    private static final double SECONDS_APART = 2;

    private final Terminal terminal;
    private double lastSeconds;

    public ProgressLines(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(Progress progress) {
        if (progress.seconds() - lastSeconds >= SECONDS_APART) {
            lastSeconds = progress.seconds();
            terminal.tell(String.format(Locale.ROOT, "%4.0f s  %s", progress.seconds(), progress.phase())
                    + figure("best", progress.best())
                    + figure("bound", progress.bound()));
        }
    }

    private static String figure(String name, double value) {
        return Double.isFinite(value) ? ", " + name + " " + Words.number(value) : "";
    }
}
