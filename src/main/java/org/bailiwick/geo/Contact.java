package org.bailiwick.geo;

/** How two units meet. Lengths are in metres on the ground. */
final class Contact {
    /** Gaps and overlaps narrower than this are rounding noise, and are not reported. */
    static final double NOISE_METRES = 0.001;

    final int first;
    final int second;
    /** Border on which both units lie exactly. */
    double exact;
    /** Border on which the units lie within the tolerance of each other, but not exactly. */
    double near;
    /** Half the perimeter of the area that both units cover. */
    double overlapLength;

    double overlapArea;
    double widestGap;
    boolean touches;
    boolean sharesSegment;
    boolean lacksVertices;

    Contact(int first, int second) {
        this.first = first;
        this.second = second;
    }

    double border() {
        return exact + Math.max(near, overlapLength);
    }

    double overlapWidth() {
        return overlapLength == 0 ? 0 : overlapArea / overlapLength;
    }

    /** Corners that are each up to the tolerance out of place can run side by side for twice that, yet share no side. */
    boolean makesNeighbors(Contiguity rule, double tolerance) {
        return rule == Contiguity.QUEEN ? touches || border() > 0 : sharesSegment || border() > 2 * tolerance;
    }
}
