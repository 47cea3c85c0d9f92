package org.bailiwick.geo.crs;

import java.util.Comparator;
import java.util.List;

/**
 * What longitudes and latitudes are measured against.
 *
 * @param keys its names in all dialects, as {@link CoordinateTables#key} writes them; its own is the first
 * @param meridian the prime meridian, in degrees from Greenwich
 * @param shifts the known ways to WGS 84, the best first
 */
public record Datum(String name, List<String> keys, Ellipsoid ellipsoid, double meridian, List<DatumShift> shifts) {
    /** One that the table does not list. */
    public Datum(String name, Ellipsoid ellipsoid, List<DatumShift> shifts) {
        this(name, List.of(), ellipsoid, 0, shifts);
    }

    /** The best shift whose area holds the place, or else the one whose area is nearest. */
    public DatumShift shiftAt(double[] place) {
        return shifts.stream()
                .min(Comparator.comparingDouble(shift -> shift.area().metresTo(place)))
                .orElse(DatumShift.UNKNOWN);
    }

    /**
     * How far from the truth one shift may put a map: the accuracy of the best shift at each of its places, plus the
     * difference between the two. NaN where no shift is meant for any of them.
     */
    public double errorMetres(DatumShift used, List<double[]> places) {
        return places.stream()
                .filter(place -> shiftAt(place).area().metresTo(place) == 0)
                .mapToDouble(place -> shiftAt(place).accuracyMetres() + used.metresFrom(shiftAt(place), place))
                .max()
                .orElse(Double.NaN);
    }
}
