package org.bailiwick.cli.output;

import java.util.List;
import java.util.Locale;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Verdict;

/** The verdicts on a plan, as text and as {@code --json} prints them. */
public record VerdictOutput(String rule, String text, String standing, String summary, List<FaultJson> faults) {
    private static final int MOST_PRINTED = 10;

    record FaultJson(String text, List<String> vertices) {}

    public static List<VerdictOutput> of(List<Verdict> verdicts, Dataset dataset) {
        return verdicts.stream()
                .map(verdict -> new VerdictOutput(
                        verdict.rule(),
                        verdict.text(),
                        verdict.standing().name().toLowerCase(Locale.ROOT),
                        verdict.summary(),
                        verdict.faults().stream()
                                .map(fault -> new FaultJson(fault.text(), ResultJson.ids(dataset, fault.vertices())))
                                .toList()))
                .toList();
    }

    public static void print(Terminal terminal, List<Verdict> verdicts) {
        for (Verdict verdict : verdicts) {
            terminal.print(String.format(
                    Locale.ROOT, "%-8s%s", verdict.standing().name().toLowerCase(Locale.ROOT), verdict.sentence()));
            verdict.faults().stream().limit(MOST_PRINTED).forEach(fault -> terminal.print("        - " + fault.text()));
        }
    }

    public static int exitStatus(List<Verdict> verdicts) {
        return verdicts.stream().allMatch(Verdict::stands) ? ExitStatus.DONE : ExitStatus.BROKEN_RULE;
    }
}
