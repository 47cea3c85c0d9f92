package org.bailiwick.model;

/**
 * A number that a result gives for every vertex or every territory, such as a center's price.
 *
 * @param name a stable word for programs
 * @param values NaN where it does not apply
 */
public record Measure(String name, String label, Scope scope, Quantity quantity, double[] values) {
    public enum Scope {
        VERTEX,
        TERRITORY
    }
}
