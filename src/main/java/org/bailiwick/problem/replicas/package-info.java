/**
 * Replica placement: the fewest or cheapest copies that give each computer its bandwidth, with its checker and its
 * what-if analyses.
 */
package org.bailiwick.problem.replicas;
