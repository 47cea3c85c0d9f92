package org.bailiwick.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;

/** The centers of a request, found in its dataset. */
public record GivenCenters(int[] vertices, List<String> names) {
    /** Refuses unknown and repeated centers. A center without a name takes its vertex's. */
    public static GivenCenters in(Dataset dataset, List<Center> centers) {
        int[] vertices = new int[centers.size()];
        List<String> names = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Center center : centers) {
            int vertex = dataset.require(center.vertex(), "center");
            if (!seen.add(vertex)) {
                throw new BadInputException("Two centers stand at " + dataset.label(vertex) + ". Remove or move one.");
            }
            vertices[names.size()] = vertex;
            names.add(center.name() == null ? dataset.name(vertex) : center.name());
        }
        return new GivenCenters(vertices, List.copyOf(names));
    }
}
