package org.bailiwick.problem.catalogue;

import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.centers.ConstrainedCoveringProblem;
import org.bailiwick.problem.centers.CoveringProblem;
import org.bailiwick.problem.centers.EdgePartitionProblem;
import org.bailiwick.problem.centers.ExtensiveFacilityProblem;
import org.bailiwick.problem.centers.PCenterProblem;
import org.bailiwick.problem.districts.DistrictsProblem;
import org.bailiwick.problem.files.FilePlacementProblem;
import org.bailiwick.problem.partition.LegalPartitionProblem;
import org.bailiwick.problem.replicas.PluralCoverProblem;
import org.bailiwick.problem.replicas.ResilientCoverProblem;
import org.bailiwick.problem.replicas.SimultaneousCoverProblem;
import org.bailiwick.problem.replicas.SingleCoverProblem;
import org.bailiwick.problem.territories.TerritoriesProblem;

/** Every problem that Bailiwick solves. */
public final class Catalogue {
    private static final List<Problem<?>> PROBLEMS = List.of(
            new DistrictsProblem(),
            new LegalPartitionProblem(),
            new TerritoriesProblem(),
            new SingleCoverProblem(),
            new PluralCoverProblem(),
            new ResilientCoverProblem(),
            new SimultaneousCoverProblem(),
            new FilePlacementProblem(),
            new PCenterProblem(),
            new CoveringProblem(),
            new ConstrainedCoveringProblem(),
            new ExtensiveFacilityProblem(),
            new EdgePartitionProblem());

    private Catalogue() {}

    public static List<Problem<?>> all() {
        return PROBLEMS;
    }

    public static Problem<?> named(String name) {
        List<String> names =
                PROBLEMS.stream().map(problem -> problem.description().name()).toList();
        if (!names.contains(name)) {
            throw new BadInputException(
                    "There is no problem \"" + name + "\". Choose from " + String.join(", ", names) + ".");
        }
        return PROBLEMS.get(names.indexOf(name));
    }
}
