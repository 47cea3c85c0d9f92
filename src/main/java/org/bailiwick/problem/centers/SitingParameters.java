package org.bailiwick.problem.centers;

import java.util.List;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.solver.centers.Model;
import org.jspecify.annotations.Nullable;

/** The parameters that p-center and covering share. */
interface SitingParameters {
    Model model();

    @Nullable
    Distance distance();

    @Nullable
    PerVertex weight();

    @Nullable
    PerVertex existing();

    List<String> existingAt();

    @Nullable
    PerVertex forbidden();

    @Nullable
    PerVertex candidate();
}
