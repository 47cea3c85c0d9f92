/**
 * The location problems: p-center, covering, and the problems on trees, each with its parameters and its checker.
 */
package org.bailiwick.problem.centers;
