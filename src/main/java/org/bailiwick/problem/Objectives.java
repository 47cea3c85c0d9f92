package org.bailiwick.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.bailiwick.Internal;

/** Tells whether two requests of one problem measure the same thing, so that their objectives can be compared. */
@Internal
public final class Objectives {
    /** The parameters that, in any problem that has them, say what is measured. The others say which plans are allowed. */
    static final Set<String> MEASURING = Set.of(
            "objective",
            "population",
            "roundDistanceTo",
            "bridgeIslands",
            "distance",
            "weight",
            "inertia",
            "cost",
            "costs",
            "existing",
            "keepHosts");

    private Objectives() {}

    public static boolean areComparable(Problem<?> problem, JsonNode parameters, JsonNode others) {
        return measure(problem, parameters).equals(measure(problem, others));
    }

    private static List<String> measure(Problem<?> problem, JsonNode parameters) {
        return ParameterSpec.of(problem.parameterType()).stream()
                .filter(spec -> MEASURING.contains(spec.name()))
                .map(spec -> value(parameters.path(spec.name()), spec.byDefault()))
                .toList();
    }

    private static String value(JsonNode given, String byDefault) {
        String text = given.isContainerNode() && !given.isEmpty() ? given.toString() : given.asText("");
        return text.isBlank() || text.equals("false") ? byDefault : text;
    }
}
