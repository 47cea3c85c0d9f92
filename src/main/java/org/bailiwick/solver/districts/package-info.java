/**
 * Connected districts within population bounds. {@code DistrictSearch} turns a {@code DistrictTask} into a {@code
 * DistrictOutcome}, running the search of the packages below beside the prover.
 */
package org.bailiwick.solver.districts;
