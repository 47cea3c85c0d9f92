package org.bailiwick.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares two plans for one dataset, in time linear in their memberships. */
public final class Comparison {
    private final List<Territory> before;
    private final List<Territory> after;
    private final Dataset dataset;
    private final int[] partners;

    /** Territory names: null for none, and joined by commas for several. */
    public record Move(
            int index,
            String id,
            @Nullable String from,
            @Nullable String to) {}

    /** Indices into each plan's territories; null where one has no partner. */
    public record Match(@Nullable Integer from, @Nullable Integer to, int unitsGained, int unitsLost) {}

    public Comparison(List<Territory> before, List<Territory> after, Dataset dataset) {
        this.before = before;
        this.after = after;
        this.dataset = dataset;
        partners = Pairing.match(before, after, dataset);
    }

    /** The units whose territories are not the partners of their former ones. */
    public List<Move> moves() {
        Memberships former = new Memberships(before, dataset.size());
        Memberships present = new Memberships(after, dataset.size());
        List<Move> moves = new ArrayList<>();
        for (int v = 0; v < dataset.size(); v++) {
            int[] from = former.of(v);
            int[] to = present.of(v);
            if (!correspond(from, to)) {
                moves.add(new Move(v, dataset.id(v), names(before, from), names(after, to)));
            }
        }
        return moves;
    }

    /** How many people the moves take along, by a column of people. */
    public static double peopleMoved(List<Move> moves, double[] people) {
        return moves.stream().mapToDouble(move -> people[move.index()]).sum();
    }

    /** The vertices that hold a center or one of the sites, in ascending order. */
    public static int[] occupied(List<Territory> territories, IntStream sites) {
        IntStream centers =
                territories.stream().mapToInt(Territory::center).filter(center -> center != Territory.NO_CENTER);
        return IntStream.concat(centers, sites).distinct().sorted().toArray();
    }

    /** The vertices of one sorted list that another lacks, such as the copies of a file to add. */
    public static int[] onlyIn(int[] one, int[] other) {
        return IntStream.of(one).filter(v -> Arrays.binarySearch(other, v) < 0).toArray();
    }

    public List<Match> matches() {
        List<Match> matches = new ArrayList<>();
        BitSet paired = new BitSet();
        for (int t = 0; t < after.size(); t++) {
            int[] members = after.get(t).members();
            if (partners[t] < 0) {
                matches.add(new Match(null, t, members.length, 0));
            } else {
                Territory partner = before.get(partners[t]);
                int kept = (int) IntStream.of(members).filter(partner::contains).count();
                paired.set(partners[t]);
                matches.add(new Match(partners[t], t, members.length - kept, partner.members().length - kept));
            }
        }
        IntStream.range(0, before.size())
                .filter(t -> !paired.get(t))
                .forEach(t -> matches.add(new Match(t, null, 0, before.get(t).members().length)));
        return matches;
    }

    private boolean correspond(int[] from, int[] to) {
        for (int territory : to) {
            if (Arrays.binarySearch(from, partners[territory]) < 0) {
                return false;
            }
        }
        return from.length == to.length;
    }

    private static @Nullable String names(List<Territory> plan, int[] territories) {
        return switch (territories.length) {
            case 0 -> null;
            case 1 -> plan.get(territories[0]).name();
            default ->
                IntStream.of(territories).mapToObj(t -> plan.get(t).name()).collect(Collectors.joining(", "));
        };
    }
}
