package org.bailiwick.solver.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;
import org.jspecify.annotations.Nullable;

/** The whole task as an integer program: a binary for each file and host, and a share for each reader of it there. */
public final class FileProgram {
    private final FileTask task;
    private final MipModel model = new MipModel();
    private final int[][] copies;
    private final MipModel.Row moved;
    private final MipModel.Row traffic;
    private final List<MipModel.Row> disks = new ArrayList<>();
    private final @Nullable Allocation start;

    /** Limits are scaled to 1, since the engine's tolerances are absolute near 0. */
    public FileProgram(FileTask task, @Nullable Allocation start) {
        this.task = task;
        this.start = start;
        moved = limit(task.maxMoved());
        traffic = limit(task.maxTraffic());
        Arrays.stream(task.storage())
                .forEach(bytes ->
                        disks.add(limit(bytes == FileTask.NO_LIMIT ? Double.POSITIVE_INFINITY : (double) bytes)));
        copies = new int[task.files().size()][];
        int[][] domains = Groups.of(task.domains(), task.hostCount());
        for (int index = 0; index < copies.length; index++) {
            addCopies(index);
            addDomains(index, domains);
            addReaders(index);
        }
    }

    /** The number of its variables, about. */
    static long size(FileTask task) {
        boolean assigns = !task.minimizesMoves() || Double.isFinite(task.maxTraffic());
        return task.files().stream()
                        .mapToLong(file -> 1L + (assigns ? file.readers().length : 0))
                        .sum()
                * task.hostCount();
    }

    public MipModel model() {
        return model;
    }

    private MipModel.Row limit(double most) {
        return model.atMost(most / unit(most));
    }

    private static double unit(double limit) {
        return limit > 0 && Double.isFinite(limit) ? Math.scalb(1.0, Math.getExponent(limit) - 10) : 1;
    }

    private boolean starts(int file, int host) {
        return start != null && Arrays.binarySearch(start.hosts(file), host) >= 0;
    }

    private void hint(int variable, boolean set) {
        if (start != null) {
            model.hint(variable, set ? 1 : 0);
        }
    }

    private void addCopies(int index) {
        FileTask.File file = task.files().get(index);
        double size = (double) file.size();
        MipModel.Row most = model.atMost(file.maxCopies());
        copies[index] = new int[task.hostCount()];
        for (int host = 0; host < task.hostCount(); host++) {
            double fresh = file.isOn(host) ? 0 : size;
            int copy = model.integer(
                    file.isPinnedTo(host) ? 1 : 0, task.allows(file, host) ? 1 : 0, task.minimizesMoves() ? fresh : 0);
            copies[index][host] = copy;
            hint(copy, starts(index, host));
            most.add(copy, 1);
            if (Double.isFinite(task.maxMoved())) {
                moved.add(copy, fresh / unit(task.maxMoved()));
            }
            if (task.storage()[host] != FileTask.NO_LIMIT) {
                disks.get(host).add(copy, size / unit((double) task.storage()[host]));
            }
        }
    }

    private void addDomains(int index, int[][] domains) {
        MipModel.Row enough = model.atLeast(task.files().get(index).minDomains());
        for (int[] hosts : domains) {
            if (hosts.length == 1) {
                enough.add(copies[index][hosts[0]], 1);
            } else if (hosts.length > 1) {
                int held = model.continuous(0, 1, 0);
                hint(held, IntStream.of(hosts).anyMatch(host -> starts(index, host)));
                enough.add(held, 1);
                MipModel.Row some = model.atLeast(0).add(held, -1);
                IntStream.of(hosts).forEach(host -> some.add(copies[index][host], 1));
            }
        }
    }

    private void addReaders(int index) {
        FileTask.File file = task.files().get(index);
        boolean limited = Double.isFinite(task.maxTraffic());
        for (int i = 0; i < file.readers().length; i++) {
            double[] distance = task.distances()[file.readers()[i]];
            int[] near = IntStream.range(0, distance.length)
                    .filter(host -> Double.isFinite(distance[host]) && task.allows(file, host))
                    .toArray();
            int nearest = IntStream.of(near)
                    .filter(host -> starts(index, host))
                    .reduce((a, b) -> distance[b] < distance[a] ? b : a)
                    .orElse(-1);
            MipModel.Row served = model.atLeast(1);
            for (int host : near) {
                if (task.minimizesMoves() && !limited) {
                    served.add(copies[index][host], 1);
                    continue;
                }
                double cost = file.reads()[i] * distance[host] * (double) file.size();
                int share = model.continuous(
                        0, cost > task.maxTraffic() * (1 + 1e-9) ? 0 : 1, task.minimizesMoves() ? 0 : cost);
                hint(share, host == nearest);
                served.add(share, 1);
                model.atMost(0).add(share, 1).add(copies[index][host], -1);
                if (limited) {
                    traffic.add(share, cost / unit(task.maxTraffic()));
                }
            }
        }
    }

    /** It may miss a limit by the engine's tolerance. */
    Allocation allocation(MipSolution solution) {
        Allocation allocation = new Allocation(task);
        for (int index = 0; index < copies.length; index++) {
            int[] variables = copies[index];
            allocation.place(
                    index,
                    IntStream.range(0, variables.length)
                            .filter(host -> solution.isSet(variables[host]))
                            .toArray());
        }
        return allocation;
    }
}
