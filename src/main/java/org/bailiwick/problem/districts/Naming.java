package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Pairing;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.districts.DistrictSpecs.DistrictSpec;
import org.bailiwick.solver.districts.DistrictOutcome;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.Objective;

/**
 * Names solved districts, before they are checked. Among districts that the rules treat alike, the names of the starting
 * plan go by overlap. Districts that the request leaves unnamed take the predecessor's names in the same way, and then
 * the free numbers from north to south.
 */
final class Naming {
    private final Setup setup;
    private final DistrictTask task;
    private final List<DistrictSpec> specs;
    private final Dataset counted;

    /** The districts as the search numbered them, without names. */
    private final List<Territory> drawn;

    /** In the order of the specs. */
    private final List<Territory> named;

    Naming(Setup setup, DistrictTask task, DistrictOutcome.Districts plan) {
        this.setup = setup;
        this.task = task;
        specs = setup.specs();
        counted = StatedGoals.counted(setup.request());
        drawn = unnamed(plan);
        named = named();
    }

    private List<Territory> unnamed(DistrictOutcome.Districts plan) {
        int[][] members = Groups.of(plan.labels(), task.districtCount());
        return IntStream.range(0, members.length)
                .mapToObj(d -> new Territory("", plan.centers()[d], members[d]))
                .toList();
    }

    List<Territory> territories() {
        return inOrder(named);
    }

    /** Another plan of the same task, with this one's names in this one's order. They go by overlap where they may. */
    List<Territory> alike(DistrictOutcome.Districts plan) {
        List<Territory> others = unnamed(plan);
        Territory[] placed = others.toArray(Territory[]::new);
        for (List<Integer> alike : interchangeable()) {
            List<Territory> districts = alike.stream().map(others::get).toList();
            place(alike, alike, alike.stream().map(named::get).toList(), districts, placed);
        }
        return inOrder(IntStream.range(0, placed.length)
                .mapToObj(d -> placed[d].named(named.get(d).name()))
                .toList());
    }

    private List<Territory> named() {
        Territory[] placed = drawn.toArray(Territory[]::new);
        interchangeable().forEach(alike -> exchange(alike, placed));
        List<Integer> unnamed = new ArrayList<>();
        for (int d = 0; d < placed.length; d++) {
            String name = specs.get(d).name;
            if (name == null) {
                unnamed.add(d);
            } else {
                placed[d] = placed[d].named(name);
            }
        }
        nameTheRest(unnamed, placed);
        return List.of(placed);
    }

    /** The sets of two or more specs whose districts can change places without breaking a rule or moving anybody. */
    private List<List<Integer>> interchangeable() {
        BitSet anchored = new BitSet();
        IntStream.of(task.locks()).filter(d -> d != NONE).forEach(anchored::set);
        boolean countsMoves = task.objective() == Objective.LEAST_CHANGE;
        return IntStream.range(0, specs.size())
                .filter(d -> !anchored.get(d) && !(countsMoves && specs.get(d).origin != NONE))
                .boxed()
                .collect(Collectors.groupingBy(task.rules()::get))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .toList();
    }

    /** Specs of the starting plan take the districts that overlap them, and the others what is left. */
    private void exchange(List<Integer> alike, Territory[] placed) {
        List<Territory> districts =
                alike.stream().map(drawn::get).sorted(northToSouth()).toList();
        List<Integer> inherited =
                alike.stream().filter(d -> specs.get(d).origin != NONE).toList();
        List<Territory> former = inherited.stream()
                .map(d -> setup.request().plan().get(specs.get(d).origin))
                .toList();
        place(alike, inherited, former, districts, placed);
    }

    /** @param former the territory by whose overlap each of the {@code inherited} specs chooses its district */
    private void place(
            List<Integer> alike,
            List<Integer> inherited,
            List<Territory> former,
            List<Territory> districts,
            Territory[] placed) {
        int[] partners = partners(former, districts);
        Set<Integer> vacant = new LinkedHashSet<>(alike);
        IntStream.of(partners).filter(p -> p >= 0).forEach(p -> vacant.remove(inherited.get(p)));
        Iterator<Integer> next = vacant.iterator();
        for (int i = 0; i < partners.length; i++) {
            placed[partners[i] < 0 ? next.next() : inherited.get(partners[i])] = districts.get(i);
        }
    }

    private void nameTheRest(List<Integer> unnamed, Territory[] placed) {
        Set<String> taken = new HashSet<>();
        setup.request().plan().forEach(district -> taken.add(district.name()));
        specs.stream().map(spec -> spec.name).filter(Objects::nonNull).forEach(taken::add);
        List<Territory> former = setup.request().predecessor().stream()
                .filter(district -> !taken.contains(district.name()))
                .toList();
        int[] partners = partners(former, unnamed.stream().map(d -> placed[d]).toList());
        IntStream.of(partners)
                .filter(p -> p >= 0)
                .forEach(p -> taken.add(former.get(p).name()));
        Iterator<String> numbers = IntStream.iterate(1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(number -> !taken.contains(number))
                .iterator();
        for (int i = 0; i < partners.length; i++) {
            String name =
                    partners[i] < 0 ? numbers.next() : former.get(partners[i]).name();
            placed[unnamed.get(i)] = placed[unnamed.get(i)].named(name);
        }
    }

    private int[] partners(List<Territory> former, List<Territory> districts) {
        return former.isEmpty() || districts.isEmpty()
                ? districts.stream().mapToInt(district -> NONE).toArray()
                : Pairing.match(former, districts, counted);
    }

    /** As in the starting plan or the list of centers; without either, as in the predecessor and then by number. */
    private List<Territory> inOrder(List<Territory> districts) {
        if (!setup.request().plan().isEmpty() || !setup.wanted().centers().isEmpty()) {
            return districts;
        }
        Map<String, Integer> places = new HashMap<>();
        setup.request().predecessor().forEach(district -> places.put(district.name(), places.size()));
        return districts.stream()
                .sorted(Comparator.comparing(
                        Territory::name,
                        Comparator.<String>comparingInt(name -> places.getOrDefault(name, places.size()))
                                .thenComparingInt(name -> name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0)))
                .toList();
    }

    /** By center; on a map without positions, in the order of the file. */
    private Comparator<Territory> northToSouth() {
        Footprints at = task.footprints();
        return Comparator.comparing(
                Territory::center,
                Comparator.<Integer>comparingDouble(center -> -at.y()[center])
                        .thenComparingDouble(center -> at.x()[center])
                        .thenComparingInt(center -> center));
    }
}
