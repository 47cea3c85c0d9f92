package org.bailiwick.solver.files;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;

/** One file as a facility location problem, per byte. Its owner sets the costs, and one instance serves one thread. */
final class FileCosts {
    final FileTask task;

    /** For each reader, the hosts in its range, nearest first. */
    final int[][] nearestFirst;

    /** What a copy costs on each host; infinite where there may be none. */
    final double[] opening;

    FileTask.File file;

    /** What a unit of traffic costs. */
    double trafficPrice;

    /** It is of no use if the budget interrupted it. */
    FileCosts(FileTask task, Budget budget) {
        this(
                task,
                Arrays.stream(task.distances())
                        .map(row -> IntStream.range(0, budget.interrupted() ? 0 : row.length)
                                .filter(host -> Double.isFinite(row[host]))
                                .boxed()
                                .sorted(Comparator.comparingDouble(host -> row[host]))
                                .mapToInt(host -> host)
                                .toArray())
                        .toArray(int[][]::new));
    }

    private FileCosts(FileTask task, int[][] nearestFirst) {
        this.task = task;
        this.nearestFirst = nearestFirst;
        opening = new double[task.hostCount()];
        file = task.files().get(0);
    }

    FileCosts forAnotherThread() {
        return new FileCosts(task, nearestFirst);
    }

    /** Turns to a file, with a price on a byte on each disk, on a byte moved, and on traffic. */
    void set(int index, double[] diskPrices, double movePrice, double newTrafficPrice) {
        file = task.files().get(index);
        trafficPrice = newTrafficPrice;
        boolean movable = (double) file.size() <= task.maxMoved();
        for (int host = 0; host < opening.length; host++) {
            opening[host] = movable && !task.forbidden()[host] && file.size() <= task.storage()[host]
                    ? diskPrices[host] + movePrice
                    : Double.POSITIVE_INFINITY;
        }
        for (int host : file.current()) {
            opening[host] = file.size() <= task.storage()[host] ? diskPrices[host] : Double.POSITIVE_INFINITY;
        }
    }

    double weight(int reader) {
        return trafficPrice * file.reads()[reader];
    }

    /** Infinite if a reader has no copy in range. */
    double of(int[] hosts) {
        double cost = 0;
        for (int host : hosts) {
            cost += opening[host];
        }
        for (int i = 0; i < file.readers().length; i++) {
            double[] row = task.distances()[file.readers()[i]];
            double nearest = Double.POSITIVE_INFINITY;
            for (int host : hosts) {
                nearest = Math.min(nearest, row[host]);
            }
            cost += Double.isInfinite(nearest) ? nearest : weight(i) * nearest;
        }
        return cost;
    }
}
