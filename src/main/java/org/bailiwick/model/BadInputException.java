package org.bailiwick.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user: it names the file, the place and the remedy. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Question question;

    /**
     * What the user could tell us so that the same input can be used.
     *
     * @param option the reading option or parameter that answers it, by its name in the API
     * @param choices likely answers, best first; empty when any text may do
     */
    public record Question(String option, List<String> choices) {}

    public BadInputException(String message) {
        super(message);
        this.question = null;
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
        this.question = null;
    }

    public BadInputException(String message, Question question) {
        super(message);
        this.question = question;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public @Nullable Question question() {
        return question;
    }
}
