package org.bailiwick.geo.crs;

/** The box in degrees for which a coordinate system or a datum shift is meant. It may cross the 180th meridian. */
public record AreaOfUse(double west, double south, double east, double north) {
    public static final AreaOfUse WORLD = new AreaOfUse(-180, -90, 180, 90);

    /** From four numbers that start at {@code offset}. */
    public static AreaOfUse of(double[] numbers, int offset) {
        return new AreaOfUse(numbers[offset], numbers[offset + 1], numbers[offset + 2], numbers[offset + 3]);
    }

    /** The longitude and latitude at these shares of the width and the height. */
    public double[] at(double across, double up) {
        return new double[] {Math.IEEEremainder(west + across * width(), 360), south + up * (north - south)};
    }

    /** About how far a place is from the box; 0 inside it. */
    public double metresTo(double[] place) {
        double middle = west + width() / 2;
        double fromMiddle = Math.IEEEremainder(place[0] - middle, 360);
        double nearestFromMiddle = Math.max(-width() / 2, Math.min(width() / 2, fromMiddle));
        double nearestLatitude = Math.max(south, Math.min(north, place[1]));
        return fromMiddle == nearestFromMiddle && place[1] == nearestLatitude
                ? 0
                : Ellipsoid.metresBetween(fromMiddle, place[1], nearestFromMiddle, nearestLatitude);
    }

    private double width() {
        return east >= west ? east - west : east - west + 360;
    }
}
