package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Words;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.DistrictTask.Rule;

/** Short proofs that districts cannot nest: each connected piece of a nest must hold a whole number of them. */
final class NestConflicts {
    private static final String KIND = "nesting";

    private final Setup setup;
    private final DistrictTask task;
    private final Nests nests;
    private final long leastMin;
    private final long greatestMax;

    /** {@code fewest} and {@code most} are the districts that it can hold, judged by its people and its units. */
    private record Piece(int[] units, long people, int centers, int homes, long fewest, long most) {
        long needed() {
            return Math.max(fewest, Math.max(centers, homes));
        }
    }

    NestConflicts(Setup setup, DistrictTask task) {
        this.setup = setup;
        this.task = task;
        nests = setup.nests();
        leastMin = task.rules().stream().mapToLong(Rule::min).min().orElseThrow();
        greatestMax = task.rules().stream().mapToLong(Rule::max).max().orElseThrow();
    }

    Optional<Finding> first() {
        if (nests.isEmpty() || greatestMax == 0) {
            return Optional.empty();
        }
        List<Piece> pieces = pieces();
        // A stray piece leaves the rest of its nest short too, and is the cause.
        return pieces.stream()
                .filter(piece -> piece.needed() > piece.most())
                .min(Comparator.comparingLong(Piece::people))
                .map(this::unfit)
                .or(() -> total(pieces));
    }

    private List<Piece> pieces() {
        Graph graph = task.graph();
        Components parts = Components.using(graph, e -> !nests.separate(graph.from(e), graph.to(e)));
        int[] centers =
                countIn(parts, task.rules().stream().mapToInt(Rule::center).filter(v -> v != NONE));
        int[] homes = countIn(parts, IntStream.of(task.goals().incumbents()));
        int withoutCenter = task.districtCount() - Arrays.stream(centers).sum();
        return Stream.of(parts.members())
                .map(units -> {
                    int part = parts.labels()[units[0]];
                    long people =
                            IntStream.of(units).mapToLong(v -> task.people()[v]).sum();
                    long most = Math.min(units.length, centers[part] + withoutCenter);
                    return new Piece(
                            units,
                            people,
                            centers[part],
                            homes[part],
                            Math.max(1, (people + greatestMax - 1) / greatestMax),
                            leastMin > 0 ? Math.min(most, people / leastMin) : most);
                })
                .toList();
    }

    private static int[] countIn(Components parts, IntStream units) {
        int[] counts = new int[parts.count()];
        units.forEach(v -> counts[parts.labels()[v]]++);
        return counts;
    }

    private Finding unfit(Piece piece) {
        int first = piece.units()[0];
        boolean whole = piece.units().length
                == IntStream.of(nests.labels())
                        .filter(nest -> nest == nests.labels()[first])
                        .count();
        String nest = nests.nameAt(first) + ", a " + nests.noun() + ",";
        String subject = whole
                ? nest + " has "
                : nest + " is in pieces. The one with " + setup.map().labels(piece.units()) + " has ";
        String room = ", but room for only " + Words.count(piece.most(), "district") + ".";
        String text;
        if (piece.fewest() <= piece.most()) {
            text = piece.homes() > piece.most()
                    ? Words.count(piece.homes(), "incumbent") + room + " Leave some out."
                    : Words.count(piece.centers(), "center") + room + " Move some.";
        } else if (piece.fewest() * leastMin > piece.people()) {
            text = setup.population().words(piece.people()) + " people, which makes no whole number of districts of "
                    + range() + (whole ? ". Widen the bounds." : ". Join it to a part that it touches.");
        } else {
            text = setup.population().words(piece.people()) + " people and needs "
                    + Words.count(piece.fewest(), "district") + " of " + range()
                    + ", but the count, the centers and its "
                    + Words.count(piece.units().length, "unit") + " allow it " + piece.most() + ".";
        }
        return Finding.about(KIND, subject + text, piece.units());
    }

    private Optional<Finding> total(List<Piece> pieces) {
        long fewest = pieces.stream().mapToLong(Piece::needed).sum();
        long most = pieces.stream().mapToLong(Piece::most).sum();
        int count = task.districtCount();
        if (fewest <= count && count <= most) {
            return Optional.empty();
        }
        return Optional.of(Finding.about(
                KIND,
                "With districts of " + range() + ", each within one " + nests.noun() + ", the map "
                        + (count < fewest ? "needs at least " + fewest : "has room for at most " + most) + ", not "
                        + count + ". Change the count, or widen the bounds."));
    }

    private String range() {
        return setup.population().words(leastMin) + " to " + setup.population().words(greatestMax) + " people";
    }
}
