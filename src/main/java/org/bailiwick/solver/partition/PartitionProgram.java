package org.bailiwick.solver.partition;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.mip.ConnectedProgram;
import org.bailiwick.solver.mip.MipSolution;

/** Translates a legal partition problem into a {@link ConnectedProgram}, and its solutions back. */
final class PartitionProgram {
    private PartitionProgram() {}

    /** Takes, for each part, the vertices that may join it, and a partition to start from, which may be empty. */
    static ConnectedProgram of(PartitionInput input, List<BitSet> candidates, int[] start) {
        List<ConnectedProgram.Part> parts = IntStream.range(0, input.partCount())
                .mapToObj(part -> new ConnectedProgram.Part(
                        input.centers()[part],
                        candidates.get(part),
                        vertex -> input.cost(vertex, part),
                        vertex -> input.load(vertex, part),
                        input.min()[part],
                        input.max()[part],
                        input.size()))
                .toList();
        ConnectedProgram program = new ConnectedProgram(input.graph(), parts, vertex -> 1, vertex -> 1);
        if (start.length > 0) {
            program.startFrom(Groups.of(start, input.partCount()));
        }
        return program;
    }

    /** Each vertex's part; empty without a solution. */
    static int[] parts(PartitionInput input, ConnectedProgram program, MipSolution solution) {
        int[] parts = new int[solution.status().hasPlan() ? input.size() : 0];
        for (int part = 0; part < input.partCount() && parts.length > 0; part++) {
            for (int vertex : program.members(solution, part)) {
                parts[vertex] = part;
            }
        }
        return parts;
    }
}
