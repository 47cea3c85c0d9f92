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
final class Roster {
    /** One district to draw. */
    static final class Seat {
        /** Null for a new district, which is numbered once it has a place. */
        @Nullable
        String name;

        /** Its index in the starting plan, or NONE. */
        int origin = NONE;

        int center = NONE;
        Range range = Range.OPEN;
    }

    private final Request<DistrictParameters> request;
    private final List<Seat> seats = new ArrayList<>();

    private Roster(Request<DistrictParameters> request) {
        this.request = request;
    }

    /**
     * @param planLabels each unit's index in the starting plan
     * @param locked the units that must stay in that district
     */
    static List<Seat> of(Request<DistrictParameters> request, int[] planLabels, BitSet locked, Headcount headcount) {
        Roster roster = new Roster(request);
        GivenCenters centers =
                GivenCenters.in(request.dataset(), request.parameters().centers());
        int count = roster.count();
        roster.inherit(count, planLabels, locked, centers, headcount);
        while (roster.seats.size() < count) {
            roster.seats.add(new Seat());
        }
        roster.seatCenters(centers, planLabels, locked);
        Range.byDistrict(request.parameters().districtBounds()).forEach(roster::bound);
        return roster.seats;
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
        // One seat too many already makes the request impossible, and a count may be huge.
        return Math.min(
                count,
                Math.max(
                        Math.max(request.plan().size(), centers),
                        request.dataset().size() + 1));
    }

    /** When the plan has too many districts, the least populous go, but none with a lock and those with a center last. */
    private void inherit(int count, int[] planLabels, BitSet locked, GivenCenters centers, Headcount headcount) {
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
                        .mapToLong(v -> headcount.people()[v])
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
                    Seat seat = new Seat();
                    seat.name = plan.get(origin).name();
                    seat.origin = origin;
                    seats.add(seat);
                });
    }

    /** A center serves the district that it stands in; where two share one, a locked center has the first claim. */
    private void seatCenters(GivenCenters centers, int[] planLabels, BitSet locked) {
        int[] vertices = centers.vertices();
        List<Integer> homeless = new ArrayList<>();
        for (int i : IntStream.range(0, vertices.length)
                .boxed()
                .sorted(Comparator.comparing(i -> !locked.get(vertices[i])))
                .toList()) {
            int origin = planLabels[vertices[i]];
            Optional<Seat> home = vacant().filter(seat -> origin != NONE && seat.origin == origin)
                    .findFirst();
            if (home.isPresent()) {
                seat(home.get(), centers, i);
            } else if (locked.get(vertices[i])) {
                throw new BadInputException("The center " + request.dataset().label(vertices[i])
                        + " is locked in district " + request.plan().get(origin).name()
                        + ", which has another center. Unlock or remove one.");
            } else {
                homeless.add(i);
            }
        }
        for (int i : homeless) {
            Seat seat = vacant().filter(some -> some.origin == NONE
                            || !request.parameters().lockedDistricts().contains(some.name))
                    .min(Comparator.<Seat, Boolean>comparing(
                                    some -> !centers.names().get(i).equals(some.name))
                            .thenComparing(some -> some.origin != NONE))
                    .orElseThrow(() -> new BadInputException("No unlocked district is left for the center "
                            + request.dataset().label(vertices[i]) + ". Raise the count or unlock a district."));
            seat(seat, centers, i);
        }
    }

    private Stream<Seat> vacant() {
        return seats.stream().filter(seat -> seat.center == NONE);
    }

    private void seat(Seat seat, GivenCenters centers, int index) {
        Center center = request.parameters().centers().get(index);
        seat.center = centers.vertices()[index];
        seat.range = new Range(center.min(), center.max());
        if (seat.name == null) {
            String name = centers.names().get(index);
            seat.name = isTaken(name) ? name + " (" + center.vertex() + ")" : name;
        }
    }

    private boolean isTaken(String name) {
        return seats.stream().anyMatch(seat -> name.equals(seat.name))
                || request.plan().stream().anyMatch(district -> district.name().equals(name));
    }

    /** A name that no district has yet goes to a new one. */
    private void bound(String name, Range range) {
        Seat seat = seats.stream()
                .filter(some -> name.equals(some.name))
                .findFirst()
                .or(() -> seats.stream()
                        .filter(some -> some.name == null && !isTaken(name))
                        .findFirst())
                .orElseThrow(
                        () -> new BadInputException("The district bounds name \"" + name + "\", but the districts are "
                                + Words.list(seats.stream()
                                        .map(some -> some.name)
                                        .filter(Objects::nonNull)
                                        .toList())
                                + ". Use those names or raise the count."));
        seat.name = name;
        seat.range = range.or(seat.range);
    }
}
