package org.bailiwick.server.datasets;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the index in a revision for the number of a row in the tables vertices or edges. */
final class RowNumbers {
    private final int count;
    private final int[] indices;

    /** @param numbers the row of each index */
    RowNumbers(int[] numbers) {
        count = numbers.length;
        indices = new int[IntStream.of(numbers).max().orElse(-1) + 1];
        Arrays.fill(indices, -1);
        for (int index = 0; index < numbers.length; index++) {
            indices[numbers[index]] = index;
        }
    }

    static int[] ofVertices(RevisionEntity revision) {
        TopologyEntity topology = TopologyEntity.withId(revision.topologyId);
        return topology == null
                ? IntStream.range(0, DatasetEntity.require(revision.datasetId).vertexCount)
                        .toArray()
                : topology.vertices;
    }

    int count() {
        return count;
    }

    /** Negative for a row that the revision does not have. */
    int indexOf(int number) {
        return number < indices.length ? indices[number] : -1;
    }
}
