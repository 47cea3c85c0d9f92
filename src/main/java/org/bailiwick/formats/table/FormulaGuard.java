package org.bailiwick.formats.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a CSV cell such as {@code =1+1}, by an apostrophe that reading takes off again. */
public final class FormulaGuard {
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\\t\\r]|'+\\d");
    private static final Pattern GUARDED = Pattern.compile("'+[=+\\-@\\t\\r\\d]");
    private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?");
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private FormulaGuard() {}

    public static String guard(String text) {
        return RISKY.matcher(text).lookingAt() && !NEGATIVE.matcher(text).matches() ? "'" + text : text;
    }

    /** Also unwraps {@code ="007"} and {@code '007}, which people write to keep leading zeros. */
    static String unguard(String cell) {
        if (cell.startsWith("=")) {
            Matcher formula = TEXT_FORMULA.matcher(cell);
            return formula.matches() ? formula.group(1) : cell;
        }
        return cell.startsWith("'") && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
