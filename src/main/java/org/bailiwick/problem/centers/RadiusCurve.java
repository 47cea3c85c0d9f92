package org.bailiwick.problem.centers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Report;
import org.bailiwick.model.Status;
import org.bailiwick.model.Words;
import org.bailiwick.solver.centers.PCenter;
import org.bailiwick.solver.centers.Service;
import org.bailiwick.solver.centers.Siting;
import org.bailiwick.solver.centers.Solution;

/** The least radius for each number of sites, which shows where one more site stops paying. */
final class RadiusCurve {
    static final String QUESTION = "How does the radius fall as sites are added?";

    private static final int MOST_POINTS = 20;

    private RadiusCurve() {}

    /** Solves for up to twice {@code count} sites, giving each number an equal share of the time that is left. */
    static Report around(SitingInput input, int count, Budget budget) {
        Siting siting = input.siting();
        Service fullest = Service.fullest(siting);
        List<String> columns = List.of("New sites", "Radius (" + input.unit() + ")", "Proven at least", "Status");
        if (Double.isInfinite(fullest.radius())) {
            return new Report("No number of sites is enough: no site can reach some places.", columns, List.of(), null);
        }
        int[] counts = counts(PCenter.unservedParts(siting).length, count);
        List<Report.Row> rows = new ArrayList<>();
        double radius = Double.POSITIVE_INFINITY;
        int solved = 0;
        for (;
                solved < counts.length && radius > fullest.radius() && (solved == 0 || !budget.interrupted());
                solved++) {
            Budget share = budget.share(1.0 / (counts.length - solved));
            Solution<Service> found = new PCenter(siting, fullest, counts[solved], share).solve();
            radius = Math.min(radius, found.value());
            budget.report("radius for " + Words.count(counts[solved], "site"), radius, found.bound());
            rows.add(row(counts[solved], radius, found));
        }
        String summary = "With " + Words.count(counts[solved - 1], "new site") + " the radius comes to "
                + Words.number(radius) + " " + input.unit() + "."
                + (radius <= fullest.radius() ? " More sites cannot lower it." : "");
        return new Report(summary, columns, rows, new Report.Chart(0, 1));
    }

    private static int[] counts(int fewest, int count) {
        int most = Math.max(fewest + 9, 2 * count);
        return IntStream.concat(
                        IntStream.range(0, MOST_POINTS).map(i -> fewest + (most - fewest) * i / (MOST_POINTS - 1)),
                        IntStream.of(Math.max(fewest, count)))
                .sorted()
                .distinct()
                .toArray();
    }

    private static Report.Row row(int count, double radius, Solution<Service> found) {
        List<Report.Cell> cells = List.of(
                Report.Cell.of(count, Quantity.NUMBER),
                Report.Cell.of(radius, Quantity.NUMBER),
                Report.Cell.of(found.bound(), Quantity.NUMBER),
                Report.Cell.of((found.isProven() ? Status.OPTIMAL : Status.FEASIBLE).toString()));
        Finding places = Answers.about("sites", "", found.plan().newSites());
        return new Report.Row(cells, places.vertices(), places.edges());
    }
}
