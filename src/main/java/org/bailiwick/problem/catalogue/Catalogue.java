package org.bailiwick.problem.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.problem.Problem;

/** Every problem that Bailiwick solves. */
public final class Catalogue {
    private static final List<Problem<?>> PROBLEMS = present(
            "districts.DistrictsProblem",
            "partition.LegalPartitionProblem",
            "territories.TerritoriesProblem",
            "replicas.SingleCoverProblem",
            "replicas.PluralCoverProblem",
            "centers.PCenterProblem",
            "centers.CoveringProblem",
            "centers.ConstrainedCoveringProblem",
            "centers.ExtensiveFacilityProblem",
            "centers.EdgePartitionProblem");

    private Catalogue() {}

    public static List<Problem<?>> all() {
        return PROBLEMS;
    }

    public static Problem<?> named(String name) {
        return PROBLEMS.stream()
                .filter(problem -> problem.description().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no problem \"" + name + "\". Choose from "
                        + String.join(
                                ", ",
                                PROBLEMS.stream()
                                        .map(problem -> problem.description().name())
                                        .toList()) + "."));
    }

    private static List<Problem<?>> present(String... names) {
        List<Problem<?>> problems = new ArrayList<>();
        for (String name : names) {
            String type = "org.bailiwick.problem." + name;
            if (Catalogue.class.getResource("/" + type.replace('.', '/') + ".class") != null) {
                try {
                    problems.add((Problem<?>) Class.forName(type)
                            .asSubclass(Problem.class)
                            .getConstructor()
                            .newInstance());
                } catch (ReflectiveOperationException fault) {
                    throw new LinkageError(type, fault);
                }
            }
        }
        return List.copyOf(problems);
    }
}
