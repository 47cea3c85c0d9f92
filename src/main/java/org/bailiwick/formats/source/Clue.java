package org.bailiwick.formats.source;

import org.bailiwick.Internal;

/**
 * One piece of evidence for or against a column in a role. It comes from the header, the values, or what they match in
 * another file, and never from the column's position.
 *
 * @param weight negative for evidence against
 * @param text follows "because", such as "its values match 198 rows of wards.csv"
 */
@Internal
public record Clue(int weight, String text) {
    /** The least evidence that fills a role, and the least lead over a rival that spares the user a question. */
    static final int CLEAR = 2;

    /** Fits the role, as many columns would. It takes two of these to decide anything. */
    public static Clue weak(String text) {
        return new Clue(1, text);
    }

    /** Decides, unless a rival has as much. */
    public static Clue fair(String text) {
        return new Clue(CLEAR, text);
    }

    /** Decides against a rival that has only fair evidence. */
    public static Clue strong(String text) {
        return new Clue(2 * CLEAR, text);
    }

    /** The same evidence, counted against the column. */
    public Clue against() {
        return new Clue(-weight, text);
    }
}
