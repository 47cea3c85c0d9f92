package org.bailiwick.problem.territories;

import java.util.function.Supplier;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Words;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.territories.TerritoryModel;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a request, found valid.
 *
 * @param minSize places per center
 * @param minCover centers per place
 */
record TerritoryLimits(GivenCenters centers, int[] minSize, int[] maxSize, int[] minCover, int[] maxCover) {
    static TerritoryLimits of(Request<TerritoriesParameters> request) {
        Dataset dataset = request.dataset();
        TerritoriesParameters given = request.parameters();
        GivenCenters centers = GivenCenters.in(dataset, given.centers());
        int[] minSize = new int[given.centers().size()];
        int[] maxSize = new int[minSize.length];
        for (int i = 0; i < minSize.length; i++) {
            Center center = given.centers().get(i);
            String owner = "center " + centers.names().get(i);
            minSize[i] = count(firstOf(center.min(), given.minSize(), 0), "places", () -> owner);
            int unlimited = Math.max(minSize[i], dataset.size());
            maxSize[i] = count(firstOf(center.max(), given.maxSize(), unlimited), "places", () -> owner);
            requireOrdered(minSize[i], maxSize[i], "places", () -> owner);
        }
        double[] fewest = PerVertex.values(given.minCover(), "minCover", dataset, 1);
        double[] most = PerVertex.values(given.maxCover(), "maxCover", dataset, Double.NaN);
        int[] minCover = new int[dataset.size()];
        int[] maxCover = new int[dataset.size()];
        for (int v = 0; v < dataset.size(); v++) {
            int place = v;
            Supplier<String> owner = () -> dataset.label(place);
            minCover[v] = count(fewest[v], "centers", owner);
            maxCover[v] = Double.isNaN(most[v]) ? Math.max(1, minCover[v]) : count(most[v], "centers", owner);
            requireOrdered(minCover[v], maxCover[v], "centers", owner);
        }
        for (int place : centers.vertices()) {
            if (maxCover[place] == 0) {
                throw new BadInputException("A center stands at " + dataset.label(place) + ", whose maxCover is 0."
                        + " A center is in its own territory, so give it 1 or more.");
            }
        }
        return new TerritoryLimits(centers, minSize, maxSize, minCover, maxCover);
    }

    TerritoryModel with(double[][] costs) {
        return new TerritoryModel(centers.vertices(), costs, minSize, maxSize, minCover, maxCover);
    }

    private static double firstOf(@Nullable Double own, @Nullable Integer forAll, int fallback) {
        return own != null ? own : forAll != null ? forAll : fallback;
    }

    private static int count(double limit, String counted, Supplier<String> owner) {
        if (limit < 0 || limit != Math.rint(limit)) {
            throw new BadInputException("A limit on the " + counted + " of " + owner.get() + " is "
                    + Words.number(limit) + ". Give a whole number, 0 or more.");
        }
        return (int) limit;
    }

    private static void requireOrdered(int min, int max, String counted, Supplier<String> owner) {
        if (min > max) {
            throw new BadInputException(
                    "The limits on the " + counted + " of " + owner.get() + " are at least " + Words.number(min)
                            + " and at most " + Words.number(max) + ". Lower the first or raise the second.");
        }
    }
}
