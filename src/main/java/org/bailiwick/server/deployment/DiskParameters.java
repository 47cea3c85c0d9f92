package org.bailiwick.server.deployment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.bailiwick.Internal;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Dataset;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.files.FileParameters;
import org.bailiwick.problem.replicas.RouteLength;
import org.bailiwick.server.http.Json;
import org.jspecify.annotations.Nullable;

/** The part of {@link FileParameters} that is needed without the catalogue, which takes seconds to load. */
@Internal
public record DiskParameters(
        @Param(kind = ParameterKind.BYTES, label = "Disk size", help = "") @Nullable
        PerVertex storage,

        @Param(kind = ParameterKind.CHOICE, label = "Distance", help = "", byDefault = "edges")
        RouteLength distance) {
    static DiskParameters of(Placement placement) {
        ObjectNode stored = Json.read(Objects.requireNonNullElse(placement.parameters(), "{}"), ObjectNode.class);
        return ParameterBinder.bind(DiskParameters.class, stored.retain("storage", "distance"));
    }

    /** Each computer's bytes; infinite for no limit. */
    double[] bytes(Dataset network) {
        return PerVertex.amounts(storage, "storage", network, Double.POSITIVE_INFINITY, ByteSize::parse);
    }
}
