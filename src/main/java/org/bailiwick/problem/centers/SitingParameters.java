package org.bailiwick.problem.centers;

import java.util.List;
import org.bailiwick.problem.DistanceParameter;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.solver.centers.Model;
import org.jspecify.annotations.Nullable;

/** The parameters that p-center and covering share. */
interface SitingParameters extends DistanceParameter {
    @Param(kind = ParameterKind.CHOICE, label = "Sites / demand", help = Help.MODEL, byDefault = "V/V")
    Model model();

    @Param(kind = ParameterKind.PER_VERTEX, label = "Weight", help = Help.WEIGHT)
    @Nullable
    PerVertex weight();

    @Param(kind = ParameterKind.PER_VERTEX, label = "Existing sites column", help = Help.EXISTING, advanced = true)
    @Nullable
    PerVertex existing();

    @Param(kind = ParameterKind.VERTICES, label = "Existing sites", help = Help.EXISTING_AT, advanced = true)
    List<String> existingAt();

    @Param(kind = ParameterKind.PER_VERTEX, label = "Forbidden places", help = Help.FORBIDDEN, advanced = true)
    @Nullable
    PerVertex forbidden();

    @Param(kind = ParameterKind.PER_VERTEX, label = "Candidate places", help = Help.CANDIDATE, advanced = true)
    @Nullable
    PerVertex candidate();
}
