package org.bailiwick.solver.territories;

/** Lets every place choose its centers by cost plus price, without regard to their sizes. */
final class BestResponse {
    private BestResponse() {}

    /** A place takes the cheapest that it must, then as many as it may of those that pay it to join. */
    static Memberships to(TerritoryModel model, double[] prices) {
        Memberships memberships = new Memberships(model);
        int k = model.centerCount();
        for (int center = 0; center < k; center++) {
            if (model.centers()[center] >= 0) {
                memberships.move(memberships.pool(), center, model.centers()[center]);
            }
        }
        double[][] costs = model.costs();
        int[] best = new int[k + 1];
        double[] bestCosts = new double[k + 1];
        for (int place = 0; place < model.placeCount(); place++) {
            boolean isCenter = memberships.cover(place) > 0;
            int required = model.minCover()[place] - memberships.cover(place);
            int allowed = model.maxCover()[place] - memberships.cover(place);
            int count = 0;
            double worthIt = allowed > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
            for (int center = 0; center < k; center++) {
                double cost = costs[center][place] + prices[center];
                if (cost < worthIt && !(isCenter && model.centers()[center] == place)) {
                    int slot = count++;
                    for (; slot > 0 && bestCosts[slot - 1] > cost; slot--) {
                        best[slot] = best[slot - 1];
                        bestCosts[slot] = bestCosts[slot - 1];
                    }
                    best[slot] = center;
                    bestCosts[slot] = cost;
                    if (count > allowed || (count > required && bestCosts[count - 1] >= 0)) {
                        worthIt = bestCosts[--count];
                    }
                }
            }
            for (int i = 0; i < count; i++) {
                memberships.move(memberships.pool(), best[i], place);
            }
        }
        return memberships;
    }
}
