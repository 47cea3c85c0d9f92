package org.bailiwick.solver.districts.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.cost.CostTerm;
import org.bailiwick.solver.districts.state.Dependents;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Brings one of two districts into a narrow range by moving a few border units at once. It is a subset sum, solved by
 * meeting in the middle: all bundles of up to two or three cheap moves are sorted by the people that they shift, and
 * pairs of bundles that add up are tried, cheapest first, until one leaves both districts connected.
 */
final class ExactTrade {
    private static final int MOST_MOVES = 36;
    private static final int MATCHES_PER_BUNDLE = 4;
    private static final int MOST_TRIED = 60;

    /** Bundles of three are worth their number only when a unit is this many times as large as the range. */
    private static final int COARSE_UNITS = 1000;

    private ExactTrade() {}

    /** @param gain the people that district 0 gains */
    private record Move(int unit, long gain, double cost) {}

    /** @param moves a bit for each move */
    private record Bundle(long moves, long gain, double cost) {
        Bundle with(Bundle other) {
            return new Bundle(moves | other.moves, gain + other.gain, cost + other.cost);
        }
    }

    /** Labels with which district 0 of a two-district region is within its bounds, or null when none were found. */
    static int @Nullable [] find(Region pair, int[] labels, SearchContext context) {
        MutablePartition partition = new MutablePartition(pair, labels);
        long least = pair.bounds().min()[0] - partition.people[0];
        long most = pair.bounds().max()[0] - partition.people[0];
        List<Move> moves = cheapestMoves(partition);
        List<Bundle> bundles =
                bundles(moves, pair.units().typicalPeople() > COARSE_UNITS * (most - least + 1.0) ? 3 : 2);
        context.spend(2L * labels.length + 3L * bundles.size());
        Graph graph = pair.units().graph();
        for (Bundle trade : matches(bundles, least, most)) {
            int[] traded = labels.clone();
            BitSet.valueOf(new long[] {trade.moves()}).stream()
                    .forEach(i -> traded[moves.get(i).unit()] ^= 1);
            context.spend(labels.length / 4);
            if (Components.using(graph, e -> traded[graph.from(e)] == traded[graph.to(e)])
                                    .count()
                            == 2
                    && IntStream.of(traded).anyMatch(label -> label != traded[0])) {
                return traded;
            }
        }
        return null;
    }

    /** Every trade shifts the same people, so a move is cheap when it costs little beyond the going price per person. */
    private static List<Move> cheapestMoves(MutablePartition partition) {
        CostTerm[] terms = CostTerm.allOf(partition);
        Arrays.stream(terms).forEach(term -> term.settle(1));
        long[] people = partition.region.units().people();
        Dependents dependents = new Dependents(partition);
        List<Move> moves = new ArrayList<>();
        for (int unit : IntStream.range(0, 2)
                .flatMap(d -> IntStream.of(partition.ends(d).toArray()))
                .map(partition::unitAt)
                .distinct()
                .toArray()) {
            int from = partition.label[unit];
            IntList hanging = new IntList();
            if (people[unit] > 0
                    && partition.mayMove(unit, 1 - from)
                    && dependents.collect(unit, hanging)
                    && hanging.isEmpty()) {
                double cost = Arrays.stream(terms)
                        .mapToDouble(term -> term.change(unit, from, 1 - from))
                        .sum();
                moves.add(new Move(unit, from == 0 ? -people[unit] : people[unit], cost));
            }
        }
        double price = moves.stream()
                        .mapToDouble(move -> move.cost() * Long.signum(move.gain()))
                        .sum()
                / moves.stream()
                        .mapToDouble(move -> (double) Math.abs(move.gain()))
                        .sum();
        moves.sort(Comparator.comparingDouble(move -> move.cost() - price * move.gain()));
        return moves.subList(0, Math.min(MOST_MOVES, moves.size()));
    }

    /** All bundles of at most so many moves, by gain and then by cost. */
    private static List<Bundle> bundles(List<Move> moves, int largest) {
        List<Bundle> bundles = new ArrayList<>(List.of(new Bundle(0, 0, 0)));
        for (int smaller = 0;
                smaller < bundles.size() && Long.bitCount(bundles.get(smaller).moves()) < largest;
                smaller++) {
            Bundle base = bundles.get(smaller);
            for (int i = Long.SIZE - Long.numberOfLeadingZeros(base.moves()); i < moves.size(); i++) {
                bundles.add(base.with(
                        new Bundle(1L << i, moves.get(i).gain(), moves.get(i).cost())));
            }
        }
        bundles.sort(Comparator.comparingLong(Bundle::gain).thenComparingDouble(Bundle::cost));
        return bundles;
    }

    private static List<Bundle> matches(List<Bundle> sorted, long least, long most) {
        Map<Long, Bundle> matches = new LinkedHashMap<>();
        int first = sorted.size();
        for (Bundle one : sorted) {
            while (first > 0 && one.gain() + sorted.get(first - 1).gain() >= least) {
                first--;
            }
            for (Bundle other : sorted.subList(first, Math.min(sorted.size(), first + MATCHES_PER_BUNDLE))) {
                if (one.gain() + other.gain() <= most && (one.moves() & other.moves()) == 0) {
                    matches.putIfAbsent(one.moves() | other.moves(), one.with(other));
                }
            }
        }
        return matches.values().stream()
                .sorted(Comparator.comparingDouble(Bundle::cost))
                .limit(MOST_TRIED)
                .toList();
    }
}
