package org.bailiwick.solver.replicas.simultaneous;

import org.bailiwick.model.Budget;
import org.bailiwick.solver.centers.cover.SetCover;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.Shortage;
import org.bailiwick.solver.replicas.resilient.SoloReads;

/** The readers that each failure strands, so that they draw nothing in it. */
public record Excuses(int[][] byFailure) {
    public static Excuses of(CoverTask task, Budget budget) {
        int[][] byReader = new int[task.size()][0];
        if (task.excusesStranded()) {
            new SoloReads(task, false, budget)
                    .trace(
                            task.everywhere(),
                            service -> byReader[service.reader()] = service.excused().stream()
                                    .mapToInt(Shortage::failure)
                                    .toArray());
        }
        return new Excuses(SetCover.transpose(byReader, task.failures().size()));
    }

    /** Ascending. */
    public int[] in(int failure) {
        return failure == Failure.INTACT ? new int[0] : byFailure[failure];
    }
}
