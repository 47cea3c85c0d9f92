package org.bailiwick.score;

import org.bailiwick.geo.Compactness;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Territory;

/** Measures a territory's polygons, for code that has none of its own. Two threads may measure at once. */
@FunctionalInterface
public interface Roundness {
    /** For a dataset whose polygons are not at hand. */
    Roundness NONE = territory -> new Compactness(Double.NaN, Double.NaN);

    /** The territory has members. */
    Compactness measure(Territory territory);

    static Roundness of(Shapes shapes) {
        return territory -> Compactness.of(shapes, territory.members());
    }
}
