package org.bailiwick.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.bailiwick.Internal;

/**
 * What it costs some centers, the origins, to serve each vertex. A table has this one meaning in every problem:
 *
 * <ul>
 *   <li>A pair without a cost is forbidden, and so infinitely far.
 *   <li>A center may always serve its own place, at no cost unless a row gives one.
 *   <li>Rows of other centers are ignored, so that one table serves many choices of centers.
 *   <li>A row may be repeated, but not with another cost.
 * </ul>
 */
@Internal
public final class CostTable implements Distances {
    /** By origin and destination; empty for a vertex that is no center. */
    private final double[][] costs;

    private CostTable(int size, int[] centers) {
        costs = new double[size][];
        Arrays.fill(costs, new double[0]);
        for (int center : centers) {
            costs[center] = new double[size];
            Arrays.fill(costs[center], Double.POSITIVE_INFINITY);
        }
    }

    /** Refuses ids that the dataset lacks, and two costs for one pair. */
    public static CostTable ofRows(List<ServiceCost> rows, Dataset dataset, int[] centers) {
        CostTable table = new CostTable(dataset.size(), centers);
        for (ServiceCost row : rows) {
            int vertex = dataset.require(row.vertex(), "cost table's place");
            int center = dataset.require(row.center(), "cost table's center");
            if (!table.put(center, vertex, row.cost())) {
                throw new BadInputException("The cost table has two rows with different costs for serving "
                        + dataset.label(vertex) + " from " + dataset.label(center) + ". Remove one.");
            }
        }
        return table.withOwnPlaces(centers);
    }

    /** From the columns named {@code prefix} and a center's id. */
    public static CostTable ofColumns(String prefix, Dataset dataset, int[] centers) {
        CostTable table = new CostTable(dataset.size(), centers);
        for (int center : centers) {
            String name = prefix + dataset.id(center);
            if (dataset.column(name)
                    .filter(column -> column.name().equals(name))
                    .isPresent()) {
                double[] column = dataset.numbers(name, "costs");
                for (int vertex = 0; vertex < column.length; vertex++) {
                    table.put(center, vertex, column[vertex]);
                }
            }
        }
        return table.withOwnPlaces(centers);
    }

    private CostTable withOwnPlaces(int[] centers) {
        for (int center : centers) {
            if (costs[center][center] == Double.POSITIVE_INFINITY) {
                costs[center][center] = 0;
            }
        }
        return this;
    }

    /** For a problem that charges only for the places that are not centers. */
    public CostTable withOwnPlacesFree() {
        CostTable free = new CostTable(costs.length, new int[0]);
        for (int center = 0; center < costs.length; center++) {
            if (costs[center].length > 0) {
                free.costs[center] = from(center);
                free.costs[center][center] = 0;
            }
        }
        return free;
    }

    /** False if the pair has another cost already. */
    private boolean put(int center, int vertex, double cost) {
        if (costs[center].length == 0 || Double.isNaN(cost)) {
            return true;
        }
        double earlier = costs[center][vertex];
        costs[center][vertex] = cost;
        return earlier == Double.POSITIVE_INFINITY || earlier == cost;
    }

    /** A table's rows state no unit. */
    @Override
    public LengthUnit unit() {
        return LengthUnit.UNKNOWN;
    }

    @Override
    public double[] from(int origin) {
        return row(origin).clone();
    }

    @Override
    public IntToDoubleFunction lookupFrom(int origin) {
        double[] row = row(origin);
        return destination -> row[destination];
    }

    private double[] row(int origin) {
        if (costs[origin].length == 0) {
            throw new IllegalArgumentException("The table was not read for the center " + origin);
        }
        return costs[origin];
    }
}
