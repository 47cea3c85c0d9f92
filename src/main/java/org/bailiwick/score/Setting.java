package org.bailiwick.score;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;

/** A percentage that may end a subject, as in "BVAP/VAP@45%", and the columns before it. */
record Setting(String columns, double fraction) {
    private static final Pattern ENDING = Pattern.compile("@\\s*(\\d{1,3}(\\.\\d{1,6})?)\\s*%\\s*$");

    static Setting of(String text, double byDefault, double most) {
        Matcher ending = ENDING.matcher(text);
        if (!ending.find()) {
            return new Setting(text, byDefault);
        }
        double fraction = Double.parseDouble(ending.group(1) + "e-2");
        if (fraction > most) {
            throw new BadInputException(
                    "The percentage in \"" + text + "\" may be at most " + Words.percent(most) + ".");
        }
        return new Setting(text.substring(0, ending.start()), fraction);
    }
}
