package org.bailiwick.solver.files;

/**
 * The Lagrangean multipliers.
 *
 * @param disks the price of a byte on each host
 * @param other the price of the measure that is not the objective
 */
record Prices(double[] disks, double other) {
    /** Sets one file's costs at these prices. */
    void apply(FileCosts costs, int file) {
        boolean moves = costs.task.minimizesMoves();
        costs.set(file, disks, moves ? 1 : other, moves ? other : 1);
    }
}
