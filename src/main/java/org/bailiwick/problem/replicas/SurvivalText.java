package org.bailiwick.problem.replicas;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Cut;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.Shortage;
import org.bailiwick.solver.replicas.simultaneous.Congestion;

/** Words who is short after which failure, with the places to show, and what would help where nobody can be served. */
final class SurvivalText {
    private final FailureInput input;
    private final CoverTask task;
    private final Dataset dataset;

    SurvivalText(FailureInput input) {
        this.input = input;
        task = input.task();
        dataset = input.dataset();
    }

    /** Its places are the computer, and the links that have failed or are full. */
    Finding finding(String kind, int replica, String opening, Shortage shortage, String ending) {
        int[] full = fullLinks(shortage);
        String need = Bandwidth.format((double) task.need(shortage.computer(), shortage.failure()));
        String gets = shortage.gets() == 0
                ? " has no " + (task.range() == null ? "route to a replica " : "replica in range ")
                : " gets at most " + Bandwidth.format((double) shortage.gets()) + " of " + need + " ";
        String text = opening + dataset.label(shortage.computer()) + gets
                + input.failures().when(shortage.failure()) + through(full) + "." + ending;
        return new Finding(kind, replica, text, new int[] {shortage.computer()}, edges(shortage.failure(), full));
    }

    Finding finding(String kind, int replica, String opening, Congestion congestion, String ending) {
        int[] full = task.border(congestion.region(), congestion.failure());
        int[] region = IntStream.of(congestion.region()).sorted().toArray();
        String text = opening + dataset.labels(region) + (region.length == 1 ? " lacks " : " together lack ")
                + Bandwidth.format((double) congestion.lack()) + " "
                + input.failures().when(congestion.failure())
                + (full.length == 0 ? "" : ", with " + links(full) + " full") + "." + ending;
        return new Finding(kind, replica, text, region, edges(congestion.failure(), full));
    }

    private int[] fullLinks(Shortage shortage) {
        return shortage.cuts().stream()
                .filter(cut -> cut.passes() > 0)
                .max(Comparator.comparingLong(Cut::passes))
                .map(cut -> task.border(cut.side(), shortage.failure()))
                .orElse(new int[0]);
    }

    private String through(int[] links) {
        return links.length == 0 ? "" : ", through " + links(links);
    }

    private String links(int[] links) {
        return Words.list(
                IntStream.of(input.edgesOf(links)).mapToObj(dataset::edgeLabel).toList());
    }

    private int[] edges(int failure, int[] full) {
        return input.edgesOf(IntStream.concat(IntStream.of(task.failure(failure).links()), IntStream.of(full))
                .toArray());
    }

    Result impossible(Shortage shortage) {
        int computer = shortage.computer();
        boolean failed = shortage.failure() != Failure.INTACT;
        String link = fullLinks(shortage).length == 0
                ? "add a link"
                : "add " + Bandwidth.format((double) (task.need(computer, shortage.failure()) - shortage.gets()))
                        + " or more there";
        Finding why = finding(
                "unserved",
                Finding.WHOLE_PLAN,
                "Even with a replica on every allowed host, ",
                shortage,
                " Allow a replica on it, " + link + (task.range() == null ? "" : ", allow a greater distance")
                        + (failed ? ", or excuse it from that failure (excuseStranded)." : ", or lower its demand."));
        Result.Builder result = impossible(why)
                .certificate(new Certificate.Starved(
                        computer,
                        shortage.failure(),
                        shortage.cuts().stream().map(Cut::side).toList()));
        if (failed) {
            long percent = (long) (100.0 * (double) shortage.gets() / (double) task.demands()[computer]);
            result.addSuggestions(List.of(new Suggestion(
                    "Excuse the computers that no placement can serve after a failure", "excuseStranded", "true")));
            if (percent > 0) {
                result.addSuggestions(List.of(new Suggestion(
                        "Ask for " + percent + "% of the bandwidth after a failure", "degraded", percent + "%")));
            }
        }
        return result.build();
    }

    Result impossible(Congestion congestion) {
        return impossible(
                        finding(
                                "unserved",
                                Finding.WHOLE_PLAN,
                                "Even with a replica on every allowed host, ",
                                congestion,
                                " Allow a replica among them, add that much capacity or supply, or lower the share drawn at once (concurrency)."))
                .certificate(new Certificate.Congested(congestion.region(), congestion.failure()))
                .build();
    }

    Result tooFewDomains() {
        int possible = task.domains().holding(task.everywhere()).cardinality();
        String reason = "A copy is needed in " + Words.count(task.domains().least(), "domain") + ", but only "
                + possible + " can hold one. Allow hosts in more domains, or ask for fewer copies.";
        return impossible(Finding.about("unserved", reason))
                .certificate(new Certificate.TooFewDomains())
                .addSuggestions(
                        possible == 0
                                ? List.of()
                                : List.of(new Suggestion(
                                        "Ask for " + Words.count(possible, "domain"),
                                        "minCopies",
                                        String.valueOf(possible))))
                .build();
    }

    private static Result.Builder impossible(Finding why) {
        return Result.infeasible(why.text())
                .method("a replica on every allowed host")
                .addFindings(List.of(why));
    }
}
