package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.Request;
import org.jspecify.annotations.Nullable;

/** The districts to draw: those that the starting plan hands on, with their centers, and then new ones. */
final class DistrictSpecs {
    /** One district to draw. */
    static final class DistrictSpec {
        /** Null for a new district, which is numbered once it has a place. */
        @Nullable
        String name;

        /** Its index in the starting plan, or NONE. */
        int origin = NONE;

        int center = NONE;
        Range range = Range.OPEN;
    }

    private final Request<DistrictParameters> request;
    private final List<DistrictSpec> specs = new ArrayList<>();

    private DistrictSpecs(Request<DistrictParameters> request) {
        this.request = request;
    }

    /**
     * @param planLabels each unit's index in the starting plan
     * @param locked the units that must stay in that district
     */
    static List<DistrictSpec> of(
            Request<DistrictParameters> request, int[] planLabels, BitSet locked, ScaledPopulation population) {
        DistrictSpecs all = new DistrictSpecs(request);
        GivenCenters centers =
                GivenCenters.in(request.dataset(), request.parameters().centers());
        int count = all.count();
        all.inherit(count, planLabels, locked, centers, population);
        while (all.specs.size() < count) {
            all.specs.add(new DistrictSpec());
        }
        all.placeCenters(centers, planLabels, locked);
        Range.byDistrict(request.parameters().districtBounds()).forEach(all::bound);
        return all.specs;
    }

    private int count() {
        Integer given = request.parameters().count();
        int centers = request.parameters().centers().size();
        int count = given == null ? Math.max(request.plan().size(), centers) : given;
        if (count == 0) {
            throw new BadInputException(
                    "The number of districts is missing. Give a count, centers or a starting plan.",
                    new BadInputException.Question("count", List.of()));
        }
        if (count < centers) {
            throw new BadInputException("There are " + centers + " centers for " + Words.count(count, "district")
                    + ". Raise the count or remove centers.");
        }
        // One district too many already makes the request impossible, and a count may be huge.
        return Math.min(
                count,
                Math.max(
                        Math.max(request.plan().size(), centers),
                        request.dataset().size() + 1));
    }

    /** When the plan has too many districts, the least populous go, but none with a lock and those with a center last. */
    private void inherit(
            int count, int[] planLabels, BitSet locked, GivenCenters centers, ScaledPopulation population) {
        List<Territory> plan = request.plan();
        Set<Integer> withLocks = locked.stream().mapToObj(v -> planLabels[v]).collect(Collectors.toSet());
        Set<Integer> withCenters =
                IntStream.of(centers.vertices()).mapToObj(v -> planLabels[v]).collect(Collectors.toSet());
        if (withLocks.size() > count) {
            throw new BadInputException("Units are locked or kept in " + withLocks.size()
                    + " districts, but the count is " + count + ". Raise the count or unlock some.");
        }
        long[] people = plan.stream()
                .mapToLong(district -> IntStream.of(district.members())
                        .mapToLong(v -> population.people()[v])
                        .sum())
                .toArray();
        IntStream.range(0, plan.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(origin -> !withLocks.contains(origin))
                        .thenComparing(origin -> !withCenters.contains(origin))
                        .thenComparingLong(origin -> -people[origin]))
                .limit(count)
                .sorted()
                .forEach(origin -> {
                    DistrictSpec spec = new DistrictSpec();
                    spec.name = plan.get(origin).name();
                    spec.origin = origin;
                    specs.add(spec);
                });
    }

    /** A center serves the district that it stands in; where two share one, a locked center has the first claim. */
    private void placeCenters(GivenCenters centers, int[] planLabels, BitSet locked) {
        int[] vertices = centers.vertices();
        List<Integer> homeless = new ArrayList<>();
        for (int i : IntStream.range(0, vertices.length)
                .boxed()
                .sorted(Comparator.comparing(i -> !locked.get(vertices[i])))
                .toList()) {
            int origin = planLabels[vertices[i]];
            Optional<DistrictSpec> home = vacant().filter(spec -> origin != NONE && spec.origin == origin)
                    .findFirst();
            if (home.isPresent()) {
                place(home.get(), centers, i);
            } else if (locked.get(vertices[i])) {
                throw new BadInputException("The center " + request.dataset().label(vertices[i])
                        + " is locked in district " + request.plan().get(origin).name()
                        + ", which has another center. Unlock or remove one.");
            } else {
                homeless.add(i);
            }
        }
        for (int i : homeless) {
            DistrictSpec spec = vacant().filter(some -> some.origin == NONE
                            || !request.parameters().lockedDistricts().contains(some.name))
                    .min(Comparator.<DistrictSpec, Boolean>comparing(
                                    some -> !centers.names().get(i).equals(some.name))
                            .thenComparing(some -> some.origin != NONE))
                    .orElseThrow(() -> new BadInputException("No unlocked district is left for the center "
                            + request.dataset().label(vertices[i]) + ". Raise the count or unlock a district."));
            place(spec, centers, i);
        }
    }

    private Stream<DistrictSpec> vacant() {
        return specs.stream().filter(spec -> spec.center == NONE);
    }

    private void place(DistrictSpec spec, GivenCenters centers, int index) {
        Center center = request.parameters().centers().get(index);
        spec.center = centers.vertices()[index];
        spec.range = new Range(center.min(), center.max());
        if (spec.name == null) {
            String name = centers.names().get(index);
            spec.name = isTaken(name) ? name + " (" + center.vertex() + ")" : name;
        }
    }

    private boolean isTaken(String name) {
        return specs.stream().anyMatch(spec -> name.equals(spec.name))
                || request.plan().stream().anyMatch(district -> district.name().equals(name));
    }

    /** A name that no district has yet goes to a new one. */
    private void bound(String name, Range range) {
        DistrictSpec spec = specs.stream()
                .filter(some -> name.equals(some.name))
                .findFirst()
                .or(() -> specs.stream()
                        .filter(some -> some.name == null && !isTaken(name))
                        .findFirst())
                .orElseThrow(
                        () -> new BadInputException("The district bounds name \"" + name + "\", but the districts are "
                                + Words.list(specs.stream()
                                        .map(some -> some.name)
                                        .filter(Objects::nonNull)
                                        .toList())
                                + ". Use those names or raise the count."));
        spec.name = name;
        spec.range = range.or(spec.range);
    }
}
