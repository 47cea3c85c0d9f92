/**
 * Algorithms on plain arrays, one package for each family of problems. They use no framework and no files, take their
 * limits and their seed from a {@code Budget}, and are reached through {@code problem.Instance}, which checks them.
 */
package org.bailiwick.solver;
