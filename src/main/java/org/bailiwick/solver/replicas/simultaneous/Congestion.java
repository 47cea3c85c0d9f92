package org.bailiwick.solver.replicas.simultaneous;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.resilient.Failure;

/**
 * A region whose links and replicas cannot give its computers what they draw at once.
 *
 * @param failure an index, or {@link Failure#INTACT}
 * @param lack bits per second
 */
public record Congestion(int failure, int[] region, long lack) {
    /** Up to so many failures in which these hosts fall short. If they do in the intact network, only that is returned. */
    public static List<Congestion> find(JointTask task, Excuses excuses, BitSet hosts, int most, Budget budget) {
        JointReads reads = new JointReads(task.alone(), task.draws(), hosts, budget);
        if (!reads.serveAll()) {
            return List.of(of(Failure.INTACT, reads));
        }
        List<Congestion> found = new ArrayList<>();
        reads = new JointReads(task.alone(), task.degradedDraws(), hosts, budget);
        reads.serveAll();
        reads.flow().keep();
        for (int failure = 0; failure < task.alone().failures().size() && found.size() < most; failure++) {
            Cover.OutOfTime.check(budget);
            if (!reads.flow().satisfy(reads.fail(task.alone().failure(failure), excuses.in(failure)))) {
                found.add(of(failure, reads));
            }
            reads.flow().undo(0);
        }
        return found;
    }

    private static Congestion of(int failure, JointReads reads) {
        int[] region = reads.flow().cutSide();
        return new Congestion(failure, region, reads.lack(region));
    }
}
