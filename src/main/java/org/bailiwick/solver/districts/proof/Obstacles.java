package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Words;
import org.bailiwick.solver.districts.proof.data.Indices;

/** Short arguments that no plan exists, each naming its cause. Together they take about linear time. */
final class Obstacles {
    private static final String REMEDY = " Widen the population bounds, or use a map with smaller units.";

    private final ProofInput input;
    private final long leastMin;
    private final long greatestMax;

    private Obstacles(ProofInput input) {
        this.input = input;
        leastMin = Arrays.stream(input.min()).min().orElseThrow();
        greatestMax = Arrays.stream(input.max()).max().orElseThrow();
    }

    /** Empty proves nothing. */
    static Optional<Impossibility> find(ProofInput input) {
        Obstacles obstacles = new Obstacles(input);
        return obstacles
                .totals()
                .or(obstacles::oversizedUnits)
                .or(obstacles::islands)
                .or(obstacles::bottleneck)
                .or(obstacles::strandedUnit);
    }

    /** What to say when a complete search has found no plan. */
    static Impossibility exhausted(ProofInput input) {
        Obstacles obstacles = new Obstacles(input);
        int largest = Indices.ofGreatest(
                Arrays.stream(input.populations()).asDoubleStream().toArray());
        boolean hasCenters = Arrays.stream(input.centers()).anyMatch(center -> center != ProofInput.FREE);
        return new Impossibility(
                "no-combination",
                new int[] {largest},
                "A complete search shows that the " + Words.count(input.unitCount(), "unit") + " cannot form "
                        + Words.count(input.districtCount(), "connected district") + " of " + obstacles.range()
                        + (hasCenters ? " around the given centers" : "") + ". The largest unit, {units}, has "
                        + obstacles.people(input.populations()[largest]) + "." + REMEDY);
    }

    private String number(long count) {
        return Words.number((double) count / input.populationScale());
    }

    private String people(long count) {
        return number(count) + (number(count).equals("1") ? " person" : " people");
    }

    private String range() {
        return number(Math.max(0, leastMin)) + " to " + people(Math.min(greatestMax, input.totalPopulation()));
    }

    private static Optional<Impossibility> because(String kind, String wording, int... units) {
        return Optional.of(new Impossibility(kind, units, wording));
    }

    private Optional<Impossibility> totals() {
        if (input.districtCount() > input.unitCount()) {
            return because(
                    "too-few-units",
                    "The map has " + Words.count(input.unitCount(), "unit") + ", too few for "
                            + Words.count(input.districtCount(), "district") + ". Ask for fewer districts.");
        }
        String map = "The map has " + people(input.totalPopulation()) + ", but the districts together ";
        if (input.sumOfMinima() > input.totalPopulation()) {
            return because("total-population", map + "need " + people(input.sumOfMinima()) + ". Lower their minimum.");
        }
        if (input.sumOfMaxima() < input.totalPopulation()) {
            return because("total-population", map + "hold " + people(input.sumOfMaxima()) + ". Raise their maximum.");
        }
        for (int district = 0; district < input.districtCount(); district++) {
            if (input.min()[district] > input.max()[district]) {
                return because(
                        "empty-range",
                        "District " + (district + 1) + " needs at least " + people(input.min()[district])
                                + " and may have at most " + people(input.max()[district]) + ". Widen its bounds.");
            }
        }
        return Optional.empty();
    }

    private Optional<Impossibility> oversizedUnits() {
        long[] populations = input.populations();
        int[] oversized = IntStream.range(0, input.unitCount())
                .filter(unit -> populations[unit] > greatestMax)
                .toArray();
        if (oversized.length > 0) {
            return because(
                    "oversized-unit",
                    "No district may have more than " + people(greatestMax) + ", but {units} "
                            + (oversized.length == 1 ? "has " + people(populations[oversized[0]]) : "each have more")
                            + "." + REMEDY,
                    oversized);
        }
        for (int district = 0; district < input.districtCount(); district++) {
            int center = input.centers()[district];
            if (center != ProofInput.FREE && populations[center] > input.max()[district]) {
                return because(
                        "oversized-unit",
                        "The center {units} has " + people(populations[center]) + ", but its district may have only "
                                + people(input.max()[district]) + "." + REMEDY,
                        center);
            }
        }
        return Optional.empty();
    }

    /** Each separate part of the map must hold a whole number of districts, and those numbers must add up. */
    private Optional<Impossibility> islands() {
        Components components = Components.of(input.graph());
        if (components.count() == 1) {
            return Optional.empty();
        }
        int[] centersIn = new int[components.count()];
        Arrays.stream(input.centers())
                .filter(center -> center != ProofInput.FREE)
                .forEach(center -> centersIn[components.labels()[center]]++);
        int free = input.districtCount() - Arrays.stream(centersIn).sum();
        int[][] parts = components.members();
        int mainland = Indices.ofGreatest(
                Arrays.stream(parts).mapToDouble(part -> part.length).toArray());
        long fewest = 0;
        long most = 0;
        IntList unfit = new IntList();
        for (int part = 0; part < parts.length; part++) {
            long population = input.populationOf(parts[part]);
            long needed = Math.max(centersIn[part], population == 0 ? 1 : (population - 1) / greatestMax + 1);
            long allowed = Math.min(parts[part].length, centersIn[part] + free);
            allowed = leastMin > 0 ? Math.min(allowed, population / leastMin) : allowed;
            fewest += needed;
            most += allowed;
            if (needed > allowed) {
                unfit.add(part);
            }
        }
        if (unfit.isEmpty() && fewest <= input.districtCount() && input.districtCount() <= most) {
            return Optional.empty();
        }
        boolean islandUnfit = Arrays.stream(unfit.toArray()).anyMatch(part -> part != mainland);
        int[] cutOff = (islandUnfit ? Arrays.stream(unfit.toArray()) : IntStream.range(0, parts.length))
                .filter(part -> part != mainland)
                .flatMap(part -> Arrays.stream(parts[part]))
                .toArray();
        return because(
                "islands",
                "The map falls into " + Words.count(parts.length, "separate part") + ", which cannot be shared among "
                        + Words.count(input.districtCount(), "connected district") + " of " + range()
                        + (free < input.districtCount() ? " around the given centers" : "")
                        + ". Cut off from the largest part, with " + people(input.populationOf(cutOff))
                        + ": {units}. Bridge the islands, or widen the population bounds.",
                cutOff);
    }

    /** A unit must share its district with every piece that hangs on it and is too small for a district. */
    private Optional<Impossibility> bottleneck() {
        long[] burdens = CutVertices.burdens(input.graph(), input.populations(), leastMin);
        for (int unit = 0; unit < burdens.length; unit++) {
            if (burdens[unit] > greatestMax) {
                return because(
                        "bottleneck",
                        "{units} is the only way to " + people(burdens[unit] - input.populations()[unit])
                                + " in places too small for a district of their own. With them it has "
                                + people(burdens[unit]) + ", and no district may have more than "
                                + people(greatestMax) + "." + REMEDY,
                        unit);
            }
        }
        return Optional.empty();
    }

    private Optional<Impossibility> strandedUnit() {
        return new StrandedUnits(input, leastMin, greatestMax)
                .find().stream()
                        .mapToObj(unit -> new Impossibility(
                                "stranded-unit",
                                new int[] {unit},
                                "No connected district of " + range() + " can contain {units}. It has "
                                        + people(input.populations()[unit])
                                        + ", and every way of adding its neighbors gives too few or too many."
                                        + REMEDY))
                        .findFirst();
    }
}
