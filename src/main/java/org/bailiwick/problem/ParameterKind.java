package org.bailiwick.problem;

/** What a parameter holds, which decides its Java type, its form field and how its flag is read. */
public enum ParameterKind {
    /** An {@code int}. */
    INTEGER,
    /** A {@code double}. */
    NUMBER,
    /** A {@code double}, written 0.005 or "0.5%". */
    FRACTION,
    /** A {@code boolean}, false when absent. */
    BOOLEAN,
    /** A {@code String} of one line, whose form the problem defines. */
    TEXT,
    /** An enum, written as its {@code toString()}. */
    CHOICE,
    /** A {@code String}: the name of a column of numbers. */
    NUMBER_COLUMN,
    /** A {@code String}: the name of any column. */
    COLUMN,
    /** A {@link PerVertex}: one number for all, or a column's name. */
    PER_VERTEX,
    /** A {@link PerVertex} whose number may be written "10G". */
    BANDWIDTH,
    /** A {@code List<Center>}; an entry may be a bare id. On the command line, a file. */
    CENTERS,
    /** A {@code List<String>} of vertex ids. */
    VERTICES,
    /** A {@code List<String>} of names of the starting plan's territories. */
    TERRITORIES,
    /** A {@code List<ServiceCost>}. On the command line, a file. */
    COSTS,
    /** A {@code List<String>} of columns' names. On the command line, the flag is repeated. */
    COLUMNS,
    /** A {@code List<NamedUnits>}. On the command line, a plan file. */
    PLAN,
    /** A list of enums. As text they are parted by commas, and "none" is the empty list, which is not the default. */
    CHOICES,
    /** A {@link PerVertex} whose number may be written "20TB". */
    BYTES,
    /** A {@code List<DataFile>}. On the command line, tables. */
    FILES;

    public boolean isList() {
        return this == CENTERS
                || this == VERTICES
                || this == TERRITORIES
                || this == COSTS
                || this == COLUMNS
                || this == PLAN
                || this == FILES;
    }
}
