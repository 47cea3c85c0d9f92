package org.bailiwick.solver.replicas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the hosts of a single cover. A replica has one seat for its host and the rest for clients, and a choice is
 * valid exactly when every host set has seats for all the computers that depend on it.
 */
final class HostChoice {
    private final HostSets sets;
    private final long[] demands;
    private final Hosting hosting;
    private final int[][] residents;
    private final int clientSeats;

    /** The hosts opened, and the set that ran out of hosts if one did. */
    record Attempt(BitSet hosts, Optional<Cover.Shortage> shortage) {}

    HostChoice(HostSets sets, long[] demands, Hosting hosting) {
        this.sets = sets;
        this.demands = demands;
        this.hosting = hosting;
        residents = Groups.of(sets.innermost(), sets.count());
        clientSeats = Math.min(hosting.maxClients(), demands.length) - 1;
    }

    /** Opens the cheapest hosts wherever seats lack. It is optimal without a cap, and with equal costs. */
    Attempt greedy() {
        return fill(false);
    }

    /** A lower limit on the cost: the optimum if every new host could give its own seat to a client. */
    double bound() {
        return hosting.cost(fill(true).hosts());
    }

    private Attempt fill(boolean relaxed) {
        BitSet hosts = (BitSet) hosting.existing().clone();
        long[] spare = new long[sets.count()];
        for (int v = 0; v < demands.length; v++) {
            if (hosts.get(v)) {
                spare[sets.innermost()[v]] += clientSeats;
            } else {
                spare[sets.setOf()[v]]--;
            }
        }
        Map<Integer, Queue<Integer>> handedUp = new HashMap<>();
        for (int set = 0; set < sets.count(); set++) {
            Queue<Integer> candidates = merged(allowedResidents(set), handedUp.remove(set));
            while (spare[set] < 0 && !candidates.isEmpty()) {
                int host = candidates.remove();
                hosts.set(host);
                spare[set] += clientSeats;
                // The host needs no client's seat any more, here or in the larger set that it depends on.
                spare[relaxed ? set : Math.max(set, sets.setOf()[host])]++;
            }
            if (spare[set] < 0) {
                return new Attempt(hosts, Optional.of(sets.shortage(set, -spare[set])));
            }
            int parent = sets.parent()[set];
            if (parent >= 0) {
                spare[parent] += spare[set];
                handedUp.merge(parent, candidates, HostChoice::merged);
            }
        }
        return new Attempt(hosts, Optional.empty());
    }

    private Queue<Integer> allowedResidents(int set) {
        Queue<Integer> allowed = new PriorityQueue<>(this::cheapestThenNeediest);
        for (int v : residents[set]) {
            if (hosting.allowsNew(v)) {
                allowed.add(v);
            }
        }
        return allowed;
    }

    private int cheapestThenNeediest(int a, int b) {
        int byCost = Double.compare(hosting.costs()[a], hosting.costs()[b]);
        return byCost != 0 ? byCost : demands[a] != demands[b] ? Long.compare(demands[b], demands[a]) : a - b;
    }

    private static Queue<Integer> merged(Queue<Integer> first, @Nullable Queue<Integer> second) {
        if (second == null) {
            return first;
        }
        boolean firstIsLarger = first.size() > second.size();
        Queue<Integer> larger = firstIsLarger ? first : second;
        larger.addAll(firstIsLarger ? second : first);
        return larger;
    }

    /** The same condition as an integer program, with one variable for the spare seats of each set. */
    MipSolution solveExactly(BitSet start, Budget budget) {
        MipModel model = hosting.choiceOfHosts(start);
        int[][] dependents = Groups.of(sets.setOf(), sets.count());
        List<MipModel.Row> seats = new ArrayList<>();
        for (int[] waiting : dependents) {
            seats.add(model.atLeast(waiting.length));
        }
        for (int v = 0; v < demands.length; v++) {
            if (sets.innermost()[v] == sets.setOf()[v]) {
                seats.get(sets.setOf()[v]).add(v, clientSeats + 1);
            } else {
                seats.get(sets.innermost()[v]).add(v, clientSeats);
                seats.get(sets.setOf()[v]).add(v, 1);
            }
        }
        for (int set = 0; set < sets.count(); set++) {
            if (sets.parent()[set] >= 0) {
                int spare = model.continuous(0, MipModel.INFINITY, 0);
                seats.get(set).add(spare, -1);
                seats.get(sets.parent()[set]).add(spare, 1);
            }
        }
        return model.solve(hosting.cost(start), 0, budget);
    }
}
