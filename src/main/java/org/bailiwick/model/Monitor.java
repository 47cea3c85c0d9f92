package org.bailiwick.model;

/** Follows long work that is no search, such as an import. It cancels the work by throwing {@code CancellationException}. */
@FunctionalInterface
public interface Monitor {
    Monitor NONE = (stage, fraction) -> {};

    /** Called at least a few times a second. {@code fraction} is of this stage, NaN when not known. */
    void at(String stage, double fraction);
}
