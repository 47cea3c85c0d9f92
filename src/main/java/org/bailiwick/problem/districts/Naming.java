package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.districts.Roster.Seat;
import org.bailiwick.solver.districts.DistrictOutcome;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.Objective;

/**
 * Names solved districts. Where the rules treat districts alike, each name of the starting plan goes to the one that
 * overlaps it most. New districts take the free numbers from north to south.
 */
final class Naming {
    private final Setup setup;
    private final DistrictTask task;
    private final DistrictOutcome.Districts plan;

    private record Overlap(int seat, int district) {}

    private Naming(Setup setup, DistrictTask task, DistrictOutcome.Districts plan) {
        this.setup = setup;
        this.task = task;
        this.plan = plan;
    }

    static List<Territory> territories(Setup setup, DistrictTask task, DistrictOutcome.Districts plan) {
        int[] districtOfSeat = new Naming(setup, task, plan).match();
        int[][] members = Groups.of(plan.labels(), task.districtCount());
        Set<String> taken = new HashSet<>();
        setup.request().plan().forEach(district -> taken.add(district.name()));
        setup.seats().stream().map(seat -> seat.name).filter(Objects::nonNull).forEach(taken::add);
        Iterator<String> numbers = IntStream.iterate(1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(number -> !taken.contains(number))
                .iterator();
        List<Territory> territories = new ArrayList<>();
        for (Seat seat : setup.seats()) {
            int d = districtOfSeat[territories.size()];
            territories.add(
                    new Territory(seat.name == null ? numbers.next() : seat.name, plan.centers()[d], members[d]));
        }
        if (setup.request().plan().isEmpty() && setup.wanted().centers().isEmpty()) {
            territories.sort(Comparator.comparingInt(
                    district -> district.name().matches("\\d{1,9}") ? Integer.parseInt(district.name()) : 0));
        }
        return territories;
    }

    private int[] match() {
        int count = task.districtCount();
        int[] districtOfSeat = new int[count];
        boolean[] seated = new boolean[count];
        Arrays.fill(districtOfSeat, NONE);
        BitSet anchored = new BitSet();
        IntStream.of(task.locks()).filter(d -> d != NONE).forEach(anchored::set);
        if (task.objective() == Objective.LEAST_CHANGE) {
            IntStream.range(0, count)
                    .filter(d -> setup.seats().get(d).origin != NONE)
                    .forEach(anchored::set);
        }
        Consumer<Overlap> pair = overlap -> {
            boolean alike = overlap.seat() == overlap.district()
                    || (!anchored.get(overlap.seat())
                            && !anchored.get(overlap.district())
                            && task.rules()
                                    .get(overlap.seat())
                                    .equals(task.rules().get(overlap.district())));
            if (alike && districtOfSeat[overlap.seat()] == NONE && !seated[overlap.district()]) {
                districtOfSeat[overlap.seat()] = overlap.district();
                seated[overlap.district()] = true;
            }
        };
        largestOverlapsFirst().forEach(pair);
        for (int district : northToSouth()) {
            for (int seat = 0; !seated[district]; seat++) {
                pair.accept(new Overlap(seat, district));
            }
        }
        return districtOfSeat;
    }

    private List<Overlap> largestOverlapsFirst() {
        Map<Overlap, Long> people = new LinkedHashMap<>();
        for (int v = 0; v < task.unitCount(); v++) {
            if (task.start()[v] >= 0) {
                people.merge(new Overlap(task.start()[v], plan.labels()[v]), task.people()[v], Long::sum);
            }
        }
        return people.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** By center; on a map without positions, in the order of the file. */
    private List<Integer> northToSouth() {
        Footprints at = task.footprints();
        int[] centers = plan.centers();
        return IntStream.range(0, centers.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(d -> -at.y()[centers[d]])
                        .thenComparingDouble(d -> at.x()[centers[d]])
                        .thenComparingInt(d -> centers[d]))
                .toList();
    }
}
