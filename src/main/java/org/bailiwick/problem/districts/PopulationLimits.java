package org.bailiwick.problem.districts;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.solver.districts.DistrictTask;

/** Says in people what a tolerance and the other bounds of a request come to. */
final class PopulationLimits {
    private PopulationLimits() {}

    /** A sentence for each district with bounds of its own, and one for all the others. */
    static List<String> of(Setup setup) {
        List<DistrictTask.Rule> rules = setup.rules();
        List<String> sentences = new ArrayList<>();
        DistrictTask.Rule common = null;
        for (int d = 0; d < rules.size(); d++) {
            DistrictSpecs.DistrictSpec spec = setup.specs().get(d);
            if (spec.range.isOpen()) {
                common = rules.get(d);
            } else {
                sentences.add(sentence("District " + spec.name, rules.get(d), setup.population()));
            }
        }
        if (common != null) {
            sentences.add(sentence(
                    sentences.isEmpty() ? "Each district" : "Each other district", common, setup.population()));
        }
        return sentences;
    }

    private static String sentence(String subject, DistrictTask.Rule rule, ScaledPopulation population) {
        return subject + " must have from " + population.words(rule.min()) + " to " + population.words(rule.max())
                + " people.";
    }
}
