package org.bailiwick.problem.districts;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.goals.Goals;
import org.bailiwick.solver.districts.goals.ShareGoal;
import org.bailiwick.solver.districts.goals.SplitCap;

/** What a task without locks asks of connected districts, worked out in the obvious way. */
final class Tasks {
    private Tasks() {}

    static boolean allows(DistrictTask task, int[] labels) {
        Goals goals = task.goals();
        SplitCap cap = goals.splits();
        return IntStream.range(0, task.districtCount()).allMatch(d -> {
                    double people = sum(labels, d, v -> (double) task.people()[v]);
                    return people >= (double) task.rules().get(d).min()
                            && people <= (double) task.rules().get(d).max();
                })
                && IntStream.range(0, task.graph().edgeCount())
                        .allMatch(e -> task.isOpen(e)
                                || labels[task.graph().from(e)]
                                        != labels[task.graph().to(e)])
                && IntStream.of(goals.incumbents())
                                .map(v -> labels[v])
                                .distinct()
                                .count()
                        == goals.incumbents().length
                && (cap == null || splits(task, labels, cap.countsEmptyParts()) <= cap.most())
                && goals.shares().stream().allMatch(goal -> qualifying(task, labels, goal) >= goal.districts())
                && goals.others().stream().allMatch(limit -> limit.shortfall(labels) == 0);
    }

    private static long splits(DistrictTask task, int[] labels, boolean countsEmptyParts) {
        List<Integer> units = IntStream.range(0, labels.length)
                .filter(v -> task.groups()[v] >= 0 && (countsEmptyParts || task.people()[v] > 0))
                .boxed()
                .toList();
        return units.stream()
                        .map(v -> List.of(task.groups()[v], labels[v]))
                        .distinct()
                        .count()
                - units.stream().map(v -> task.groups()[v]).distinct().count();
    }

    private static long qualifying(DistrictTask task, int[] labels, ShareGoal goal) {
        return IntStream.range(0, task.districtCount())
                .filter(d -> goal.test()
                        .qualifies(sum(labels, d, v -> goal.part()[v]), sum(labels, d, v -> goal.whole()[v])))
                .count();
    }

    private static double sum(int[] labels, int district, IntToDoubleFunction value) {
        return IntStream.range(0, labels.length)
                .filter(v -> labels[v] == district)
                .mapToDouble(value)
                .sum();
    }
}
