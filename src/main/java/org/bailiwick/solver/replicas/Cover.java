package org.bailiwick.solver.replicas;

import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.model.Budget;

/** One way for computers to read from replicas, on one network. Long work throws {@link OutOfTime}. */
public interface Cover {
    /** The cheapest replicas that give every computer its demand, in bits per second. */
    Outcome place(long[] demands, Hosting hosting);

    /**
     * What given replicas deliver.
     *
     * @param replicaOf each computer's index into {@code hosts}, or -1 where it may read from the best
     */
    Supply supply(int[] hosts, int[] replicaOf);

    /** Each computer's parent in the network's cut tree, and -1 for the root. Empty if this cover uses none. */
    default int[] cutTree() {
        return new int[0];
    }

    /** Makes the cover of a network, which is exact for all bandwidths below {@code greatestDemand} at least. */
    @FunctionalInterface
    interface Factory {
        Cover on(FlowNetwork network, long greatestDemand, Budget budget);
    }

    /**
     * @param bitsPerSecond what each computer gets when it reads alone; infinite on a host
     * @param exact otherwise, values from the greatest demand upwards are lower limits
     */
    record Supply(double[] bitsPerSecond, boolean exact) {}

    /** A placement, or the proof that there is none. */
    sealed interface Outcome {}

    /**
     * @param hosts ascending, existing ones included
     * @param replicaOf each computer's index into {@code hosts}; -1 only when there are no hosts
     * @param cost of the new replicas
     * @param bound no placement costs less
     * @param steps the steps of integer programming that repeat it; 0 when there were none, or the clock stopped them
     * @param regions disjoint, and each in need of a replica of its own
     */
    record Placement(
            int[] hosts,
            int[] replicaOf,
            double cost,
            double bound,
            String method,
            List<Bottleneck> bottlenecks,
            long steps,
            List<int[]> regions)
            implements Outcome {
        /** A placement that counted no steps and names no regions. */
        public Placement(
                int[] hosts, int[] replicaOf, double cost, double bound, String method, List<Bottleneck> bottlenecks) {
            this(hosts, replicaOf, cost, bound, method, bottlenecks, 0, List.of());
        }

        public boolean isOptimal() {
            return meets(cost, bound);
        }

        /** Whether the cheapest host of each region adds up to the cost. A cap or uneven costs may ask for more. */
        public boolean isProvenByRegions(Hosting hosting) {
            return isOptimal()
                    && meets(
                            cost,
                            regions.stream().mapToDouble(hosting::leastCostIn).sum());
        }

        static boolean meets(double cost, double bound) {
            return cost - bound <= 1e-9 * cost;
        }
    }

    /**
     * Why a replica is necessary: without it, these links hold a computer below its demand.
     *
     * @param replica an index into the placement's hosts
     */
    record Bottleneck(int replica, int computer, long bitsPerSecond, int[] links) {}

    /**
     * Computers that need a host in one region, which cannot hold enough replicas.
     *
     * @param unserved how many are left over with a replica on every allowed computer of the region
     */
    record Shortage(int[] computers, int[] region, long unserved) implements Outcome {}

    /** The budget ran out, or the run was cancelled, before there was anything to report. */
    final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1L;

        @Internal
        public static void check(Budget budget) {
            if (budget.interrupted()) {
                throw new OutOfTime();
            }
        }
    }
}
