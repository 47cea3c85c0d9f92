package org.bailiwick.solver.files;

import java.util.Arrays;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;

/**
 * A Lagrangean bound on the cost of one file. Each reader offers a price, a host earns what that exceeds its distance by, and
 * the best hosts are then a greedy choice. Any prices give a bound, and subgradient steps improve them.
 */
final class FileBound {
    private static final int MOST_ROUNDS = 80;
    private static final int PATIENCE = 4;
    private static final double CLOSE_ENOUGH = 2e-4;

    private final FileCosts costs;
    private final double[] net;
    private final boolean[] isChosen;
    private final boolean[] domainHeld;
    private final IntList chosen = new IntList();
    private int[] bestChoice = {};

    FileBound(FileCosts costs) {
        this.costs = costs;
        net = new double[costs.opening.length];
        isChosen = new boolean[net.length];
        domainHeld = new boolean[net.length];
    }

    /** The hosts at the best prices of the last bound. They are a good start for a local search. */
    int[] bestChoice() {
        return bestChoice;
    }

    /** @param good hosts that keep the file's rules, or none */
    double of(int[] good, Budget budget) {
        double target = costs.of(good);
        double[] prices = startingPrices(good);
        double[] slack = new double[prices.length];
        double best = Double.NEGATIVE_INFINITY;
        double stride = 1;
        for (int round = 0, stalled = 0; round < MOST_ROUNDS && !budget.interrupted(); round++) {
            double value = at(prices);
            if (value > best) {
                best = value;
                bestChoice = chosen.toArray();
                stalled = 0;
            } else if (++stalled % PATIENCE == 0) {
                stride /= 2;
            }
            double norm = steer(prices, slack);
            if (norm == 0 || !Double.isFinite(target) || best >= target * (1 - CLOSE_ENOUGH)) {
                break;
            }
            for (int i = 0; i < prices.length; i++) {
                prices[i] = Math.max(0, prices[i] + stride * (target - value) / norm * pace(i) * slack[i]);
            }
        }
        return Math.max(0, best);
    }

    /** Each reader pays its distance, and of its host's cost a share by what it would lose without that host. */
    private double[] startingPrices(int[] good) {
        int[] readers = costs.file.readers();
        double[] prices = new double[readers.length];
        double[] losses = new double[readers.length];
        int[] nearest = new int[readers.length];
        Arrays.fill(net, 0);
        for (int i = 0; i < readers.length; i++) {
            double[] distance = costs.task.distances()[readers[i]];
            double first = Double.POSITIVE_INFINITY;
            double second = Double.POSITIVE_INFINITY;
            for (int host : good) {
                second = Math.min(second, Math.max(first, distance[host]));
                nearest[i] = distance[host] < first ? host : nearest[i];
                first = Math.min(first, distance[host]);
            }
            if (Double.isFinite(first)) {
                prices[i] = costs.weight(i) * first;
                losses[i] = Math.min(
                        costs.opening[nearest[i]],
                        Double.isFinite(second) ? costs.weight(i) * (second - first) : second);
                net[nearest[i]] += losses[i];
            }
        }
        for (int i = 0; i < readers.length; i++) {
            prices[i] += losses[i] > 0 ? losses[i] * Math.min(1, costs.opening[nearest[i]] / net[nearest[i]]) : 0;
        }
        return prices;
    }

    /** Heavy readers take longer steps. */
    private double pace(int reader) {
        return Math.sqrt(costs.file.reads()[reader]);
    }

    private double at(double[] prices) {
        System.arraycopy(costs.opening, 0, net, 0, net.length);
        double value = 0;
        for (int i = 0; i < prices.length; i++) {
            double[] distance = costs.task.distances()[costs.file.readers()[i]];
            double weight = costs.weight(i);
            for (int host : costs.nearestFirst[costs.file.readers()[i]]) {
                double earned = prices[i] - weight * distance[host];
                if (earned <= 0) {
                    break;
                }
                net[host] -= earned;
            }
            value += prices[i];
        }
        choose();
        for (int i = 0; i < chosen.size(); i++) {
            value += net[chosen.get(i)];
        }
        return value;
    }

    /** The pinned hosts, the best of each further domain that is owed, and then all that pay, as far as there is room. */
    private void choose() {
        Arrays.fill(isChosen, false);
        Arrays.fill(domainHeld, false);
        chosen.clear();
        int domains = 0;
        for (int host : costs.file.pinned()) {
            domains += take(host);
        }
        while (domains < costs.file.minDomains() && takeBest(true, Double.POSITIVE_INFINITY)) {
            domains++;
        }
        if (costs.file.maxCopies() >= net.length) {
            for (int host = 0; host < net.length; host++) {
                if (net[host] < 0 && !isChosen[host]) {
                    take(host);
                }
            }
        } else {
            boolean more = true;
            while (more && chosen.size() < costs.file.maxCopies()) {
                more = takeBest(false, 0);
            }
        }
    }

    private boolean takeBest(boolean ofNewDomain, double below) {
        int best = -1;
        double least = below;
        for (int host = 0; host < net.length; host++) {
            if (net[host] < least
                    && !isChosen[host]
                    && !(ofNewDomain && domainHeld[costs.task.domains()[host]])) {
                least = net[host];
                best = host;
            }
        }
        if (best >= 0) {
            take(best);
        }
        return best >= 0;
    }

    /** Returns the number of domains that it adds. */
    private int take(int host) {
        chosen.add(host);
        isChosen[host] = true;
        boolean held = domainHeld[costs.task.domains()[host]];
        domainHeld[costs.task.domains()[host]] = true;
        return held ? 0 : 1;
    }

    /** Blends in how far each reader is from being served once, and returns the squared length of that direction. */
    private double steer(double[] prices, double[] slack) {
        double norm = 0;
        for (int i = 0; i < prices.length; i++) {
            double[] distance = costs.task.distances()[costs.file.readers()[i]];
            int served = 0;
            for (int j = 0; j < chosen.size(); j++) {
                served += costs.weight(i) * distance[chosen.get(j)] < prices[i] ? 1 : 0;
            }
            slack[i] = 0.5 * slack[i] + 1 - served;
            norm += pace(i) * slack[i] * slack[i];
        }
        return norm;
    }
}
