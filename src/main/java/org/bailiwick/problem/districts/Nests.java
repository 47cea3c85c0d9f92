package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.NamedUnits;

/**
 * The parts of the map that no district may cross, such as senate districts.
 *
 * @param noun what one of them is, as in "group of senate"
 * @param labels each unit's index in {@code names}; empty where districts need not nest
 */
record Nests(String noun, List<String> names, int[] labels) {
    static Nests of(DistrictParameters wanted, Dataset map) {
        if (wanted.nestIn() != null) {
            Grouping grouping = Grouping.of(map.requireColumn(wanted.nestIn(), "nestIn"));
            return new Nests("group of " + wanted.nestIn(), grouping.names(), grouping.groups())
                    .covering(map, "The column \"" + wanted.nestIn() + "\" to nest in is blank for ");
        }
        return wanted.nestInPlan().isEmpty()
                ? new Nests("", List.of(), new int[0])
                : of(wanted.nestInPlan(), map).covering(map, "The plan to nest in has no district for ");
    }

    private static Nests of(List<NamedUnits> plan, Dataset map) {
        List<String> names = plan.stream().map(NamedUnits::name).toList();
        int[] labels = new int[map.size()];
        Arrays.fill(labels, NONE);
        for (int nest = 0; nest < plan.size(); nest++) {
            if (names.indexOf(names.get(nest)) != nest) {
                throw new BadInputException(
                        "The plan to nest in has two districts called \"" + names.get(nest) + "\". Rename one.");
            }
            for (String id : plan.get(nest).members()) {
                int unit = map.require(id, "unit of the plan to nest in");
                if (labels[unit] != NONE && labels[unit] != nest) {
                    throw new BadInputException("The plan to nest in has " + map.label(unit) + " in both "
                            + names.get(labels[unit]) + " and " + names.get(nest) + ". Leave it in one.");
                }
                labels[unit] = nest;
            }
        }
        return new Nests("district of the plan to nest in", names, labels);
    }

    private Nests covering(Dataset map, String fault) {
        int[] outside =
                IntStream.range(0, labels.length).filter(v -> labels[v] < 0).toArray();
        if (outside.length > 0) {
            throw new BadInputException(fault + map.labels(outside) + ". Every unit needs one, so fill it in.");
        }
        return this;
    }

    boolean isEmpty() {
        return labels.length == 0;
    }

    boolean separate(int unit, int other) {
        return !isEmpty() && labels[unit] != labels[other];
    }

    String nameAt(int unit) {
        return names.get(labels[unit]);
    }
}
