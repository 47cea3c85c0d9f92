package org.bailiwick.solver.files;

import java.util.Arrays;
import java.util.List;

/**
 * Files to place. Hosts and readers are each numbered from 0.
 *
 * @param distances from each reader to each host; infinite where it is too far
 * @param storage the bytes that each host holds, or {@link #NO_LIMIT}
 * @param forbidden the hosts that get no new copy
 * @param domains each host's, below the number of hosts
 * @param minimizesMoves whether the objective is the bytes moved, and not the traffic
 * @param maxMoved infinite for no limit, as is {@code maxTraffic}
 */
public record FileTask(
        List<File> files,
        double[][] distances,
        long[] storage,
        boolean[] forbidden,
        int[] domains,
        boolean minimizesMoves,
        double maxMoved,
        double maxTraffic) {
    public static final long NO_LIMIT = Long.MAX_VALUE;

    /**
     * @param reads positive, for each of the readers
     * @param current ascending, as are the pinned ones among them
     */
    public record File(
            long size, int[] readers, double[] reads, int[] current, int[] pinned, int minDomains, int maxCopies) {
        public boolean isOn(int host) {
            return Arrays.binarySearch(current, host) >= 0;
        }

        public boolean isPinnedTo(int host) {
            return Arrays.binarySearch(pinned, host) >= 0;
        }
    }

    public int hostCount() {
        return storage.length;
    }

    /** Whether a host could hold a file if there were no others. */
    public boolean allows(File file, int host) {
        return file.size <= storage[host] && (((double) file.size <= maxMoved && !forbidden[host]) || file.isOn(host));
    }

    double moved(File file, int[] hosts) {
        int fresh = 0;
        for (int host : hosts) {
            fresh += file.isOn(host) ? 0 : 1;
        }
        return (double) file.size * fresh;
    }

    /** Infinite if a reader has no copy in range. */
    double traffic(File file, int[] hosts) {
        double perByte = 0;
        for (int i = 0; i < file.readers.length; i++) {
            double[] row = distances[file.readers[i]];
            double nearest = Double.POSITIVE_INFINITY;
            for (int host : hosts) {
                nearest = Math.min(nearest, row[host]);
            }
            perByte += file.reads[i] * nearest;
        }
        return Double.isInfinite(perByte) ? perByte : perByte * (double) file.size;
    }

    /** The limit on the measure that is not the objective. */
    double otherLimit() {
        return minimizesMoves ? maxTraffic : maxMoved;
    }

    public double objectiveLimit() {
        return minimizesMoves ? maxMoved : maxTraffic;
    }
}
