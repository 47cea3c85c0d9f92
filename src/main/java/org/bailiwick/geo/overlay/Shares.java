package org.bailiwick.geo.overlay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.geo.overlay.Crosswalk.SharedBy;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** The share of its source unit's counts that each piece gets. Those of one unit add up to 1. */
final class Shares {
    private final List<Piece> pieces;
    private final double[] shares;
    private final BitSet reached = new BitSet();
    private final List<Notice> notices = new ArrayList<>();

    /** @param targetCover how much of each target unit lies on the source, where all its people are taken to live */
    Shares(Geography source, Geography target, List<Piece> pieces, SharedBy by, double[] targetCover) {
        this.pieces = pieces;
        int count = source.dataset().size();
        double[] people =
                by == SharedBy.POPULATION ? target.dataset().populations(null) : new double[targetCover.length];
        ToDoubleFunction<Piece> peopleIn =
                piece -> people[piece.target()] * piece.ofTarget() / targetCover[piece.target()];
        double[] unitPeople = new double[count];
        double[] unitArea = new double[count];
        int[] pieceCounts = new int[count];
        for (Piece piece : pieces) {
            unitPeople[piece.source()] += peopleIn.applyAsDouble(piece);
            unitArea[piece.source()] += piece.ofSource();
            pieceCounts[piece.source()]++;
            reached.set(piece.target());
        }
        shares = pieces.stream()
                .mapToDouble(piece -> unitPeople[piece.source()] > 0
                        ? peopleIn.applyAsDouble(piece) / unitPeople[piece.source()]
                        : piece.ofSource() / unitArea[piece.source()])
                .toArray();
        long nested = IntStream.of(pieceCounts).filter(parts -> parts == 1).count();
        long shared = IntStream.of(pieceCounts).filter(parts -> parts > 1).count();
        notices.add(Notice.of(
                Notice.Kind.ASSUMED,
                "Of the " + Words.count(count, "unit") + " of " + source.name() + ", " + Words.number((double) nested)
                        + " nest in one of " + target.name() + " and go there whole, and "
                        + Words.number((double) shared) + " are shared out by "
                        + by.name().toLowerCase(Locale.ROOT) + (shared > 0 ? ", which is an estimate." : ".")));
        int[] empty = IntStream.range(0, count)
                .filter(unit -> by == SharedBy.POPULATION && pieceCounts[unit] > 1 && unitPeople[unit] == 0)
                .toArray();
        if (empty.length > 0) {
            notices.add(Notice.of(
                    Notice.Kind.ASSUMED,
                    target.name() + " has nobody in " + source.dataset().labels(empty)
                            + ", so these are shared out by area."));
        }
    }

    boolean reaches(int targetUnit) {
        return reached.get(targetUnit);
    }

    List<Notice> notices() {
        return notices;
    }

    /** The counts of the source's units, added to what each unit of the target starts from. */
    double[] of(double[] counts, double[] start) {
        double[] values = start.clone();
        for (int i = 0; i < shares.length; i++) {
            values[pieces.get(i).target()] += shares[i] * counts[pieces.get(i).source()];
        }
        return values;
    }
}
