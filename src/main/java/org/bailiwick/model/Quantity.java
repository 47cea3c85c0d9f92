package org.bailiwick.model;

/** How a number is shown. */
public enum Quantity {
    NUMBER,
    BANDWIDTH;

    public String format(double value) {
        return this == BANDWIDTH ? Bandwidth.format(value) : Words.number(value);
    }
}
