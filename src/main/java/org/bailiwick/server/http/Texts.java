package org.bailiwick.server.http;

import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** The rules for what users type. */
public final class Texts {
    private static final int NAME_LENGTH = 200;
    private static final int MESSAGE_LENGTH = 10_000;

    private Texts() {}

    /** The name without its outer spaces, or a refusal about the {@code thing}, such as "plan", that it was for. */
    public static String name(@Nullable String given, String thing) {
        String name = given == null ? "" : given.strip();
        if (name.isEmpty() || name.length() > NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(
                    "Give the " + thing + " a name of 1 to " + NAME_LENGTH + " characters, on one line.");
        }
        return name;
    }

    public static String message(@Nullable String given, String byDefault) {
        if (given == null || given.isBlank()) {
            return byDefault;
        }
        if (given.length() > MESSAGE_LENGTH) {
            throw new BadInputException(
                    "The text is longer than " + Words.count(MESSAGE_LENGTH, "character") + ". Shorten it.");
        }
        return given.strip();
    }
}
