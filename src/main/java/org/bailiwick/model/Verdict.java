package org.bailiwick.model;

import java.util.List;
import org.bailiwick.Internal;

/**
 * How a plan stands against one rule.
 *
 * @param rule a stable word for programs, such as "population"
 * @param text the rule, as a sentence
 * @param summary what was found; empty where the outcome says it all
 * @param faults the places that break it. One without vertices or edges is about its whole territory.
 */
@Internal
public record Verdict(String rule, String text, Standing standing, String summary, List<Finding> faults) {
    /** No more faults are listed, though the summary counts them all. */
    public static final int MOST_FAULTS = 100;

    public enum Standing {
        KEPT,
        BROKEN,
        /** It could not be judged, and so does not count as kept. */
        UNKNOWN,
        /** No such rule is set, although one usually is. */
        UNSET
    }

    public static Verdict of(String rule, String text, String summaryIfBroken, List<Finding> faults) {
        return faults.isEmpty()
                ? new Verdict(rule, text, Standing.KEPT, "", List.of())
                : new Verdict(
                        rule,
                        text,
                        Standing.BROKEN,
                        summaryIfBroken,
                        faults.stream().limit(MOST_FAULTS).toList());
    }

    public static Verdict unknown(String rule, String text, String reason) {
        return new Verdict(rule, text, Standing.UNKNOWN, reason, List.of());
    }

    public static Verdict unset(String rule, String text, String remark) {
        return new Verdict(rule, text, Standing.UNSET, remark, List.of());
    }

    /** Whether the plan passes. If not, whoever proposes or approves it must be told. */
    public boolean stands() {
        return standing == Standing.KEPT || standing == Standing.UNSET;
    }

    /** The rule and what was found, on one line. */
    public String sentence() {
        return summary.isEmpty() ? text : text + " " + summary;
    }
}
