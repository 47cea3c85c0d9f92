package org.bailiwick.solver.districts.proof.sparse;

/** A possible center, with the dual values that solved it last. Those are only a start for the next time. */
final class Center {
    final double x;
    final double y;

    /** The km² per person that a district here typically has. It is the unit of temperatures, steps and tolerances. */
    double scale;

    /** The district's inertia, plus what it pays for cuts, minus its earnings. */
    double netCost;

    /** The rate up to which it took units. */
    double threshold;

    /** The rate, before any surcharge, beyond which no unit mattered. */
    double horizon;

    /** The cuts for whose excess it pays. */
    long charged;

    /** For each of those, the share of the cut's price that it pays at the margin. */
    private float[] charges = {};

    Center(double x, double y) {
        this.x = x;
        this.y = y;
    }

    void startLike(Center other) {
        threshold = other.threshold;
        horizon = other.horizon;
        charged = other.charged;
        charges = other.charges.clone();
    }

    double charge(int slot) {
        return (charged >>> slot & 1) == 0 ? 0 : charges[slot];
    }

    void setCharge(int slot, double share) {
        if (charges.length == 0) {
            charges = new float[CutPool.SLOTS];
        }
        charges[slot] = (float) share;
        charged = share > 0 ? charged | 1L << slot : charged & ~(1L << slot);
    }
}
