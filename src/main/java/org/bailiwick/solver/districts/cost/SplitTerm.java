package org.bailiwick.solver.districts.cost;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.RegionUnits;

/**
 * A price for each piece of a group that lies in several districts. A count of pieces alone would give no hint of
 * which move helps, so the price also falls as a piece shrinks. A whole group costs nothing, and two halves cost 1.
 */
final class SplitTerm implements CostTerm {
    private static final double TWO_HALVES = Math.sqrt(0.5);

    private final RegionUnits units;
    private final int[] groups;
    private final int[] groupSizes;
    private final double splitPrice;
    private final double[] costs;

    // The pieces of each group are a linked list.
    private final int[] firstPiece;
    private final IntList nextPiece = new IntList();
    private final IntList pieceDistrict = new IntList();
    private final IntList pieceSize = new IntList();

    SplitTerm(MutablePartition partition, int level) {
        units = partition.region.units();
        groups = units.groups()[level];
        groupSizes = partition.region.criteria().groupSizes()[level];
        splitPrice = partition.region.criteria().splitPrices()[level];
        costs = new double[partition.districtCount()];
        firstPiece = RegionUnits.filled(groupSizes.length, NONE);
        for (int v = 0; v < units.count(); v++) {
            resize(v, partition.label[v], 1);
        }
    }

    private double price(int group, int size) {
        double share = (double) size / groupSizes[group];
        return size == 0 ? 0 : splitPrice * (0.5 + 0.5 * Math.sqrt(share) - share) / TWO_HALVES;
    }

    private int piece(int group, int district) {
        for (int piece = firstPiece[group]; piece != NONE; piece = nextPiece.get(piece)) {
            if (pieceDistrict.get(piece) == district) {
                return piece;
            }
        }
        nextPiece.add(firstPiece[group]);
        pieceDistrict.add(district);
        pieceSize.add(0);
        firstPiece[group] = pieceSize.size() - 1;
        return firstPiece[group];
    }

    private double changeOf(int unit, int district, int sign) {
        int group = groups[unit];
        if (group == NONE) {
            return 0;
        }
        int size = pieceSize.get(piece(group, district));
        return price(group, size + sign * units.size()[unit]) - price(group, size);
    }

    private void resize(int unit, int district, int sign) {
        if (groups[unit] != NONE) {
            costs[district] += changeOf(unit, district, sign);
            int piece = piece(groups[unit], district);
            pieceSize.set(piece, pieceSize.get(piece) + sign * units.size()[unit]);
        }
    }

    @Override
    public double cost(int district) {
        return costs[district];
    }

    @Override
    public double change(int unit, int from, int to) {
        return changeOf(unit, from, -1) + changeOf(unit, to, 1);
    }

    @Override
    public void moved(int unit, int from, int to) {
        resize(unit, from, -1);
        resize(unit, to, 1);
    }

    /** Warm where units are large parts of their groups, and cold where they are crumbs. */
    @Override
    public Temperatures temperatures() {
        double shares = 0;
        for (int v = 0; v < units.count(); v++) {
            int group = groups[v];
            shares += group == NONE ? 0 : (double) units.size()[v] / groupSizes[group];
        }
        double hot = 0.5 * splitPrice * shares / units.count();
        return new Temperatures(hot, hot / 100);
    }
}
