package org.bailiwick.server.http;

import org.jspecify.annotations.Nullable;

/** A request that is well formed but cannot be met. The message is for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient ProblemDetails details;

    private Refusal(int status, String message, @Nullable Integer latest) {
        this(new ProblemDetails(status, message, null, latest));
    }

    private Refusal(ProblemDetails details) {
        super(details.detail());
        this.details = details;
    }

    /** What another process has answered. */
    public static Refusal of(ProblemDetails details) {
        return new Refusal(details);
    }

    public static Refusal of(int status, String message) {
        return new Refusal(status, message, null);
    }

    /** {@code thing} is such as "plan 7". */
    public static Refusal notFound(String thing) {
        return new Refusal(404, "There is no " + thing + ".", null);
    }

    public static Refusal conflict(String message) {
        return new Refusal(409, message, null);
    }

    /** Refuses a change that was made to another than the latest version or revision, as {@code noun} calls it. */
    public static void unlessLatest(int parent, int latest, String noun) {
        if (parent != latest) {
            String now = latest == 0 ? "there is none yet, so the parent must be 0" : "the latest is " + latest;
            throw new Refusal(
                    409,
                    "This change was made to " + noun + " " + parent + ", but " + now + ". Nothing was stored.",
                    latest);
        }
    }

    public static Refusal busy(String message) {
        return new Refusal(429, message, null);
    }

    ProblemDetails details() {
        return details;
    }
}
