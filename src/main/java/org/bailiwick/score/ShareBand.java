package org.bailiwick.score;

/** The shares, ends included, with which a district counts for a score, such as that of competitive districts. */
public record ShareBand(double low, double high) {
    /** A share that equals a threshold reaches it, however the division was rounded. */
    private static final double ROUNDING = 1e-12;

    static final ShareBand MAJORITY = new ShareBand(Math.nextUp(0.5 + ROUNDING), Double.POSITIVE_INFINITY);

    static ShareBand from(double threshold) {
        return new ShareBand(threshold - ROUNDING, Double.POSITIVE_INFINITY);
    }

    static ShareBand aroundHalf(double reach) {
        return new ShareBand(0.5 - reach - ROUNDING, 0.5 + reach + ROUNDING);
    }

    boolean contains(double share) {
        return share >= low && share <= high;
    }

    /** A district without anybody of the whole has no share. */
    public boolean qualifies(double part, double whole) {
        return whole > 0 && contains(part / whole);
    }

    /** How far a share is from the nearer end, inside or outside. */
    double margin(double share) {
        return Math.min(Math.abs(share - low), Math.abs(share - high));
    }
}
