package org.bailiwick.solver.files;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The hosts of every file, with what they add up to. It may break the limits. */
public final class Allocation {
    /** Limits on sums of doubles hold to this fraction. */
    private static final double PRECISION = 1e-10;

    private final FileTask task;
    private final int[][] hosts;
    private final double[] objectives;
    private final double[] others;
    private final long[] stored;
    private double other;
    private int unplaced;

    /** No file is placed. */
    Allocation(FileTask task) {
        this.task = task;
        hosts = new int[task.files().size()][];
        Arrays.fill(hosts, FileLocation.FAILED);
        objectives = new double[hosts.length];
        others = new double[hosts.length];
        stored = new long[task.hostCount()];
        unplaced = hosts.length;
    }

    /** Each file where it is today, unless that breaks its own rules. */
    static Allocation ofToday(FileTask task) {
        Allocation today = new Allocation(task);
        for (int index = 0; index < task.files().size(); index++) {
            FileTask.File file = task.files().get(index);
            if (file.current().length <= file.maxCopies()
                    && IntStream.of(file.current())
                                    .map(host -> task.domains()[host])
                                    .distinct()
                                    .count()
                            >= file.minDomains()
                    && Double.isFinite(task.traffic(file, file.current()))) {
                today.place(index, file.current());
            }
        }
        return today;
    }

    Allocation copy() {
        Allocation copy = new Allocation(task);
        System.arraycopy(hosts, 0, copy.hosts, 0, hosts.length);
        System.arraycopy(objectives, 0, copy.objectives, 0, hosts.length);
        System.arraycopy(others, 0, copy.others, 0, hosts.length);
        System.arraycopy(stored, 0, copy.stored, 0, stored.length);
        copy.other = Arrays.stream(others).sum();
        copy.unplaced = unplaced;
        return copy;
    }

    /** The hosts must keep the file's own rules. */
    void place(int index, int[] chosen) {
        if (isPlaced(index) && Arrays.equals(chosen, hosts[index])) {
            return;
        }
        FileTask.File file = task.files().get(index);
        if (isPlaced(index)) {
            Arrays.stream(hosts[index]).forEach(host -> stored[host] -= file.size());
        } else {
            unplaced--;
        }
        Arrays.stream(chosen).forEach(host -> stored[host] += file.size());
        hosts[index] = chosen;
        double moved = task.moved(file, chosen);
        double traffic = task.traffic(file, chosen);
        objectives[index] = task.minimizesMoves() ? moved : traffic;
        other += (task.minimizesMoves() ? traffic : moved) - others[index];
        others[index] = task.minimizesMoves() ? traffic : moved;
    }

    boolean isPlaced(int file) {
        return !FileLocation.isFailed(hosts[file]);
    }

    /** Ascending. */
    public int[] hosts(int file) {
        return isPlaced(file) ? hosts[file] : new int[0];
    }

    public long stored(int host) {
        return stored[host];
    }

    boolean isOverfull(int host) {
        return stored[host] > task.storage()[host];
    }

    public double objective() {
        return Arrays.stream(objectives).sum();
    }

    double objective(int file) {
        return objectives[file];
    }

    /** The measure that is not the objective, summed afresh. */
    public double other() {
        return Arrays.stream(others).sum();
    }

    double other(int file) {
        return others[file];
    }

    /** The same as a running sum, with its rounding errors. */
    double otherSoFar() {
        return other;
    }

    static boolean isWithin(double amount, double limit) {
        return amount <= limit * (1 + PRECISION);
    }

    /** Whether it keeps every rule but the limit on the objective. */
    boolean fits() {
        return unplaced == 0
                && IntStream.range(0, stored.length).noneMatch(this::isOverfull)
                && isWithin(other(), task.otherLimit());
    }
}
