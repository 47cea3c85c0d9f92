package org.bailiwick.solver.districts.layout;

import java.util.Arrays;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.districts.proof.sparse.Cells;
import org.bailiwick.solver.districts.state.RegionUnits;

/**
 * The people of a map, gathered in points.
 *
 * @param inertia that of the units about their points, in people × m²
 */
record PeopleCells(double[] x, double[] y, double[] people, double inertia) {

    /** Up to so many cells of about equal inertia, so that detail goes where most is to be gained. */
    static PeopleCells of(RegionUnits units, int count) {
        Points all = new Points(
                units.x(),
                units.y(),
                Arrays.stream(units.people()).asDoubleStream().toArray(),
                0);
        Cells cells = Cells.of(all, count, new WorkMeter());
        Points points = cells.centroids();
        return new PeopleCells(points.x(), points.y(), points.people(), cells.inertia() / Points.KM2_PER_M2);
    }

    int count() {
        return people.length;
    }

    double squaredDiameter() {
        return new Points(x, y, people, 0).squaredDiameter() / Points.KM2_PER_M2;
    }
}
