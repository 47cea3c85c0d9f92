package org.bailiwick.solver.files;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.graph.Orders;
import org.bailiwick.model.Budget;

/**
 * The exponential method of multipliers. Files are placed again one after another, at prices that rise steeply as a disk fills,
 * so that files which are alike do not all move at once. After each sweep, the prices as they stand become the new base. The
 * limit on the other measure is priced like one more disk.
 */
final class PriceSearch {
    private static final double FIRST_STEEPNESS = 3;
    private static final double STEEPENING = 1.2;
    private static final double MOST_STEEPNESS = 40;

    /** In powers of e: the most that a price departs from its base, and that the base moves in one sweep. */
    private static final double MOST_SURGE = 8;

    private static final double MOST_STEP = 2;

    /** The other measure breaks ties at this share of a typical price, and no base falls below it. */
    private static final double NEGLIGIBLE = 1e-6;

    private final FileTask task;
    private final FileCosts costs;
    private final FileLocation location;
    private final FileBound bound;
    private final Allocation allocation;
    private final int[] order;

    // Each has an entry for every disk, and a last one for the other measure.
    private final double[] limits;
    private final double[] typical;
    private final double[] bases;
    private final double[] current;

    private final double[] forFile;
    private double steepness = FIRST_STEEPNESS;
    private double margin;

    PriceSearch(FileCosts costs) {
        this.costs = costs;
        task = costs.task;
        location = new FileLocation(costs);
        bound = new FileBound(costs);
        allocation = new Allocation(task);
        order = Orders.scattered(task.files().size());
        limits = DoubleStream.concat(
                        Arrays.stream(task.storage())
                                .mapToDouble(bytes ->
                                        bytes == FileTask.NO_LIMIT ? Double.POSITIVE_INFINITY : (double) bytes),
                        DoubleStream.of(task.otherLimit()))
                .toArray();
        double traffic = trafficPerByte(task);
        typical = new double[limits.length];
        Arrays.fill(typical, task.minimizesMoves() ? 1 : traffic);
        typical[task.hostCount()] = task.minimizesMoves() ? 1 / traffic : traffic;
        bases = IntStream.range(0, limits.length)
                .mapToDouble(i -> isPriced(i) ? 0.1 * typical[i] : 0)
                .toArray();
        current = new double[limits.length];
        forFile = new double[task.hostCount()];
    }

    /** What a typical byte costs at a typical distance; positive. */
    private static double trafficPerByte(FileTask task) {
        double distance = Arrays.stream(task.distances())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double bytes =
                task.files().stream().mapToDouble(file -> (double) file.size()).sum();
        double read = task.files().stream()
                .mapToDouble(file ->
                        (double) file.size() * Arrays.stream(file.reads()).sum())
                .sum();
        return distance * read > 0 ? distance * read / bytes / Math.sqrt(task.hostCount()) : 1;
    }

    private boolean isPriced(int resource) {
        return Double.isFinite(limits[resource]) && (limits[resource] > 0 || resource == task.hostCount());
    }

    Allocation allocation() {
        return allocation;
    }

    /** The multipliers, which are 0 where there is no limit. */
    Prices prices() {
        return new Prices(Arrays.copyOf(bases, task.hostCount()), bases[task.hostCount()]);
    }

    /** Prices too low to matter beside the objective, which only break ties. */
    Prices negligible() {
        return new Prices(
                Arrays.stream(typical, 0, task.hostCount())
                        .map(price -> NEGLIGIBLE * NEGLIGIBLE * price)
                        .toArray(),
                NEGLIGIBLE * typical[task.hostCount()]);
    }

    /** Aims further below the limits, where the files could not be made to fit. */
    void leaveMoreRoom() {
        margin = Math.min(0.05, 2 * margin + 0.001);
    }

    /**
     * False if the budget interrupted it.
     *
     * @param thorough whether each file also tries the hosts that its bound suggests, which is several times slower
     */
    boolean sweep(boolean thorough, Budget budget) {
        int last = task.hostCount();
        double tieBreak = NEGLIGIBLE * typical[last];
        Arrays.setAll(current, i -> price(i, used(i)));
        for (int index : order) {
            if (budget.interrupted()) {
                return false;
            }
            double size = (double) task.files().get(index).size();
            int[] before = allocation.hosts(index);
            for (int host : before) {
                current[host] = price(host, used(host) - size);
            }
            for (int host = 0; host < last; host++) {
                // The mean price over the bytes that the file would take.
                double rise = limits[host] > 0 ? steepness * size / limits[host] : 0;
                forFile[host] = current[host] * (1 + rise / 2 + rise * rise / 6);
            }
            new Prices(forFile, current[last] + tieBreak).apply(costs, index);
            int[] after = thorough ? thoroughly(before, budget) : location.improve(before, budget);
            if (!FileLocation.isFailed(after)) {
                allocation.place(index, after);
            }
            IntStream.concat(IntStream.of(before), IntStream.of(allocation.hosts(index)))
                    .forEach(host -> current[host] = price(host, used(host)));
            current[last] = price(last, used(last));
        }
        Arrays.setAll(
                bases, i -> isPriced(i) ? clamped(bases[i] * StrictMath.exp(exponent(i, used(i), MOST_STEP)), i) : 0);
        steepness = Math.min(MOST_STEEPNESS, steepness * STEEPENING);
        return true;
    }

    private int[] thoroughly(int[] before, Budget budget) {
        int[] local = location.improve(before, budget);
        if (FileLocation.isFailed(local)) {
            return location.improve(new int[0], budget);
        }
        double cost = costs.of(local);
        if (bound.of(local, budget) < cost * (1 - 1e-3)) {
            int[] suggested = location.improve(bound.bestChoice(), budget);
            return !FileLocation.isFailed(suggested) && costs.of(suggested) < cost ? suggested : local;
        }
        return local;
    }

    private double clamped(double price, int resource) {
        return Math.max(NEGLIGIBLE * typical[resource], Math.min(typical[resource] / NEGLIGIBLE, price));
    }

    private double used(int resource) {
        return resource < task.hostCount() ? (double) allocation.stored(resource) : allocation.otherSoFar();
    }

    private double price(int resource, double used) {
        return isPriced(resource) ? bases[resource] * StrictMath.exp(exponent(resource, used, MOST_SURGE)) : 0;
    }

    private double exponent(int resource, double used, double most) {
        double excess = used / Math.max(Double.MIN_NORMAL, limits[resource] * (1 - margin)) - 1;
        return Math.max(-most, Math.min(most, steepness * excess));
    }
}
