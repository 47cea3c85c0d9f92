package org.bailiwick.geo.overlay;

import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;

/** A map with its shapes, under the name that messages call it by. */
public record Geography(String name, Dataset dataset, Shapes shapes) {
    boolean hasPolygons() {
        return shapes.vertices().stream().anyMatch(shape -> shape.getDimension() == 2);
    }

    boolean hasPeople() {
        return dataset.vertices().population() != null;
    }
}
