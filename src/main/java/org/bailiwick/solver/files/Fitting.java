package org.bailiwick.solver.files;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Orders;
import org.bailiwick.model.Budget;

/**
 * Makes an allocation keep its limits. What is overfull gets dearer until the files that mind least have left, and no file may
 * go where there is no room. Then the room that is left gets cheaper, and files take it where that lowers the objective.
 */
final class Fitting {
    private static final double[] SURCHARGES = {1.002, 1.01, 1.03, 1.1, 1.3, 2, 4, 20, 1e3, 1e6, 1e9};
    private static final double[] DISCOUNTS = {0.95, 0.7, 0};

    private final FileTask task;
    private final FileCosts costs;
    private final FileLocation location;
    private final Allocation allocation;
    private final Prices negligible;
    private final Budget budget;
    private final int[] largestFirst;

    /** It changes the allocation. */
    Fitting(FileCosts costs, Allocation allocation, Prices negligible, Budget budget) {
        this.costs = costs;
        this.allocation = allocation;
        this.negligible = negligible;
        this.budget = budget;
        task = costs.task;
        location = new FileLocation(costs);
        largestFirst = Orders.descending(
                task.files().stream().mapToLong(FileTask.File::size).toArray());
    }

    /** Whether the allocation fits now. */
    boolean evict(Prices prices) {
        double[] disks = new double[task.hostCount()];
        for (double surcharge : SURCHARGES) {
            for (int i = largestFirst.length - 1; i >= 0 && !budget.interrupted(); i--) {
                int file = largestFirst[i];
                boolean beyond = !Allocation.isWithin(allocation.otherSoFar(), task.otherLimit());
                if ((beyond && allocation.other(file) > 0) || isOnOverfullHost(file)) {
                    Arrays.setAll(disks, host -> prices.disks()[host] * (allocation.isOverfull(host) ? surcharge : 1));
                    int[] hosts = within(
                            file, new Prices(disks, prices.other() * (beyond ? surcharge : 1) + negligible.other()));
                    if (!FileLocation.isFailed(hosts)) {
                        allocation.place(file, hosts);
                    }
                }
            }
            if (allocation.fits()) {
                return true;
            }
        }
        return false;
    }

    private boolean isOnOverfullHost(int file) {
        for (int host : allocation.hosts(file)) {
            if (allocation.isOverfull(host)) {
                return true;
            }
        }
        return false;
    }

    /** The allocation must fit, and still does afterwards. Ties go to the lower other measure, and then to fewer copies. */
    void fill(Prices prices) {
        for (double discount : DISCOUNTS) {
            double[] disks = IntStream.range(0, task.hostCount())
                    .mapToDouble(
                            host -> discount * prices.disks()[host] + negligible.disks()[host])
                    .toArray();
            Prices lower = new Prices(disks, discount * prices.other() + negligible.other());
            for (int i = 0; i < largestFirst.length && !budget.interrupted(); i++) {
                takeIfBetter(largestFirst[i], within(largestFirst[i], lower));
            }
        }
    }

    private void takeIfBetter(int file, int[] hosts) {
        int[] before = allocation.hosts(file);
        if (FileLocation.isFailed(hosts) || Arrays.equals(hosts, before)) {
            return;
        }
        double objective = allocation.objective(file);
        double other = allocation.other(file);
        allocation.place(file, hosts);
        boolean allowed = allocation.other(file) <= other || allocation.otherSoFar() <= task.otherLimit();
        if (!allowed
                || allocation.objective(file) > objective
                || (allocation.objective(file) == objective && allocation.other(file) >= other)) {
            allocation.place(file, before);
        }
    }

    /** The best hosts among those that have the file or have room for it. */
    private int[] within(int file, Prices prices) {
        prices.apply(costs, file);
        int[] held = allocation.hosts(file);
        long size = costs.file.size();
        for (int host = 0; host < costs.opening.length; host++) {
            if (size > task.storage()[host] - allocation.stored(host) && Arrays.binarySearch(held, host) < 0) {
                costs.opening[host] = Double.POSITIVE_INFINITY;
            }
        }
        return location.improve(held, budget);
    }
}
