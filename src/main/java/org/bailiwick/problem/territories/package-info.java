/**
 * Territories around given centers that may overlap, within limits on their sizes, with the checker of their
 * optimality.
 */
package org.bailiwick.problem.territories;
