package org.bailiwick.solver.replicas.resilient;

import java.util.BitSet;
import java.util.Optional;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.Hosting;

/**
 * The cheapest hosts that survive every failure. An integer program chooses hosts for the rows known so far, which is a
 * bound. Repairing its choice gives a placement, and reveals more rows. Enough domains must be allowed to host.
 */
public final class ResilientCover {
    /** An integer program gets this share of the time left, so that its choice can still be repaired. */
    private static final double SHARE_PER_PROGRAM = 0.5;

    private final Hosting hosting;
    private final Budget budget;
    private final SoloReads reads;
    private final HostRows rows;
    private BitSet best;

    public ResilientCover(CoverTask task, Budget budget) {
        this.budget = budget;
        hosting = task.hosting();
        reads = new SoloReads(task, false, budget);
        rows = new HostRows(task);
        best = (BitSet) hosting.existing().clone();
    }

    /** Finds a first placement, or a shortage that none can mend. It throws {@link Cover.OutOfTime} before either. */
    public Optional<Shortage> begin() {
        Optional<Shortage> hopeless = reads.repair(best, rows);
        rows.addDomains(best);
        return hopeless;
    }

    /** Improves the first placement until it is proven, or the steps or this share of the time left are used up. */
    public Hosts improve(double share) {
        Budget search = budget.share(share);
        double bound = Math.min(hosting.cost(best), rows.packingBound());
        long steps = 0;
        boolean repeatable = true;
        try {
            polish((BitSet) best.clone());
            double ownBound = Math.min(hosting.cost(best), rows.packingBound());
            bound = ownBound;
            for (steps = 1;
                    !new Hosts(best, hosting.cost(best), bound, steps).isOptimal() && search.allowsStep(steps); ) {
                budget.report("choosing hosts", hosting.cost(best), bound);
                int known = rows.count();
                MipSolution solution =
                        rows.program(best).solve(hosting.cost(best), steps, search.share(SHARE_PER_PROGRAM));
                repeatable &= solution.steps() > 0;
                bound = Math.max(bound, solution.bound());
                if (solution.status().hasPlan()) {
                    polish(hosting.chosenIn(solution));
                }
                steps += solution.steps();
                if (bound > hosting.cost(best) * (1 + 1e-9)) {
                    // A later plan has undercut an earlier round's optimum, so that was none.
                    bound = ownBound;
                    break;
                }
                if (rows.count() == known
                        && (solution.status() == Status.OPTIMAL
                                || solution.steps() > 0
                                || !budget.caveats().isEmpty())) {
                    break;
                }
            }
        } catch (Cover.OutOfTime keepTheBest) {
            repeatable &= steps > 0;
        }
        return new Hosts(best, hosting.cost(best), Math.min(bound, hosting.cost(best)), repeatable ? steps : 0);
    }

    /** Repairs these hosts and drops needless ones, in turns, and keeps the cheapest valid ones on the way. */
    private void polish(BitSet hosts) {
        BitSet cheapest = best;
        do {
            reads.repair(hosts, rows);
            rows.addDomains(hosts);
            cheapest = hosting.cost(hosts) < hosting.cost(cheapest) ? (BitSet) hosts.clone() : cheapest;
        } while (rows.prune(hosts));
        best = cheapest;
    }

    /** Who would be short, and when, without this one of the hosts. Empty too if the time runs out. */
    public Optional<Shortage> without(int host) {
        BitSet others = (BitSet) best.clone();
        others.clear(host);
        try {
            return rows.needing(host, best).flatMap(row -> reads.shortage(others, row.computer(), row.failure()));
        } catch (Cover.OutOfTime stopped) {
            return Optional.empty();
        }
    }
}
