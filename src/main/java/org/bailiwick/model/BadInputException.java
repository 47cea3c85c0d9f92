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
     * @param candidates the choices again with sample values, where they are columns; else empty
     */
    public record Question(String option, List<String> choices, List<Candidate> candidates) {
        public Question(String option, List<String> choices) {
            this(option, choices, List.of());
        }

        public static Question between(String option, List<Candidate> candidates) {
            return new Question(
                    option, candidates.stream().map(Candidate::value).toList(), candidates);
        }
    }

    /** A column that could answer a question, with its first few different values. */
    public record Candidate(String value, List<String> samples) {}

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
