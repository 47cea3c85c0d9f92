package org.bailiwick.geo.crs;

import java.util.Arrays;

/**
 * A way from one datum to WGS 84: a Helmert transformation, in the position vector convention (EPSG method 9606).
 *
 * @param accuracyMetres as EPSG states it for the area; NaN where nobody knows
 * @param terms three translations in metres, three rotations in arc seconds and a scale in parts per million; none
 *     where longitudes and latitudes stay as they are
 */
public record DatumShift(double accuracyMetres, AreaOfUse area, Ellipsoid from, double[] terms) {
    static final DatumShift UNKNOWN = new DatumShift(Double.NaN, AreaOfUse.WORLD, Ellipsoid.WGS84, new double[0]);

    private static final double ARC_SECOND = Math.toRadians(1.0 / 3600);
    private static final int FIRST_TERM = 5;

    /** From a cell of the table of datums: the accuracy, the area and the terms. */
    public static DatumShift parse(String cell, Ellipsoid from) {
        double[] numbers = CoordinateTables.numbers(cell);
        return new DatumShift(
                numbers[0], AreaOfUse.of(numbers, 1), from, Arrays.copyOfRange(numbers, FIRST_TERM, numbers.length));
    }

    public boolean moves() {
        return terms.length > 0;
    }

    /** Changes a longitude and latitude in place. A longitude past 180° stays past it. */
    public void apply(double[] place) {
        if (!moves()) {
            return;
        }
        double[] p = from.toGeocentric(place);
        double rx = terms[3] * ARC_SECOND;
        double ry = terms[4] * ARC_SECOND;
        double rz = terms[5] * ARC_SECOND;
        double scale = 1 + terms[6] / 1e6;
        double x = terms[0] + scale * (p[0] - rz * p[1] + ry * p[2]);
        double y = terms[1] + scale * (rz * p[0] + p[1] - rx * p[2]);
        double z = terms[2] + scale * (-ry * p[0] + rx * p[1] + p[2]);
        place[0] += Math.IEEEremainder(Math.toDegrees(Math.atan2(y, x)) - place[0], 360);
        place[1] = Ellipsoid.WGS84.latitude(x, y, z);
    }

    /** How far apart this shift and another put a place. */
    double metresFrom(DatumShift other, double[] place) {
        double[] mine = place.clone();
        double[] theirs = place.clone();
        apply(mine);
        other.apply(theirs);
        return Ellipsoid.metresBetween(mine[0], mine[1], theirs[0], theirs[1]);
    }
}
