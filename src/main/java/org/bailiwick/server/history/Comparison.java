package org.bailiwick.server.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Memberships;
import org.bailiwick.server.content.Pairing;
import org.bailiwick.server.history.Diff.Match;
import org.bailiwick.server.history.Diff.Move;
import org.jspecify.annotations.Nullable;

/** Compares two plans for one dataset, in time linear in their memberships. */
final class Comparison {
    private final List<Territory> before;
    private final List<Territory> after;
    private final Dataset dataset;
    private final int[] partners;

    Comparison(List<Territory> before, List<Territory> after, Dataset dataset) {
        this.before = before;
        this.after = after;
        this.dataset = dataset;
        partners = Pairing.match(before, after, dataset);
    }

    /** The units whose territories are not the partners of their former ones. */
    List<Move> moves() {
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

    List<Match> matches() {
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
