/**
 * Lower bounds and proofs of impossibility for districts. {@code DistrictProver} tries the short arguments first, and
 * then shares its work among the bounding methods that suit the map.
 */
package org.bailiwick.solver.districts.proof;
