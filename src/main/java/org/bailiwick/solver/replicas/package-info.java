/**
 * Placing replicas so that every computer gets its bandwidth, from one replica or from several together. It rests on
 * maximum flows and their cut tree.
 */
package org.bailiwick.solver.replicas;
