package org.bailiwick.model;

import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import org.bailiwick.Internal;

/** How yes and no are written, in every file and for every problem. */
@Internal
public final class YesNo {
    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "x", "1", "ja", "wahr", "oui", "vrai", "✓");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "nein", "falsch", "non", "faux");

    private YesNo() {}

    /** 1 for a word that means yes, 0 for one that means no, and NaN for anything else. */
    public static double of(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (YES.contains(word)) {
            return 1;
        }
        return NO.contains(word) ? 0 : Double.NaN;
    }

    /** A number means yes unless it is 0 or missing. */
    public static boolean isYes(double number) {
        return number != 0 && !Double.isNaN(number);
    }

    /** The vertices for which a column says yes. An empty cell says no, and any other text is refused. */
    public static BitSet marked(Column column, Dataset dataset) {
        BitSet marked = new BitSet();
        for (int v = 0; v < column.size(); v++) {
            marked.set(
                    v,
                    isYes(column instanceof Column.Numbers numbers ? numbers.values()[v] : word(column, v, dataset)));
        }
        return marked;
    }

    private static double word(Column column, int vertex, Dataset dataset) {
        String text = column.text(vertex).strip();
        double value = of(text);
        if (Double.isNaN(value) && !text.isEmpty()) {
            throw new BadInputException("The column \"" + column.name() + "\" says \"" + text + "\" for "
                    + dataset.label(vertex) + ". Write yes or no, or leave it empty.");
        }
        return value;
    }
}
