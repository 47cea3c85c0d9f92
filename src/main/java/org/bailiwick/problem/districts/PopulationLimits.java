package org.bailiwick.problem.districts;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.solver.districts.DistrictTask;

/** Says in people what a tolerance and the other bounds of a request come to. */
final class PopulationLimits {
    private PopulationLimits() {}

    /** A sentence for each district with bounds of its own, and one for all the others. */
    static List<String> of(Setup setup) {
        List<DistrictTask.Rule> rules = setup.task(List.of()).rules();
        List<String> sentences = new ArrayList<>();
        DistrictTask.Rule common = null;
        for (int d = 0; d < rules.size(); d++) {
            Roster.Seat seat = setup.seats().get(d);
            if (seat.range.isOpen()) {
                common = rules.get(d);
            } else {
                sentences.add(sentence("District " + seat.name, rules.get(d), setup.headcount()));
            }
        }
        if (common != null) {
            sentences.add(
                    sentence(sentences.isEmpty() ? "Each district" : "Each other district", common, setup.headcount()));
        }
        return sentences;
    }

    private static String sentence(String subject, DistrictTask.Rule rule, Headcount headcount) {
        return subject + " must have from " + headcount.words(rule.min()) + " to " + headcount.words(rule.max())
                + " people.";
    }
}
