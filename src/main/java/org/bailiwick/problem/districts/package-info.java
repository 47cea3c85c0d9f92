/**
 * Balanced, connected districts: the parameters, the conflicts that need no search, the naming of districts, and the
 * checker.
 */
package org.bailiwick.problem.districts;
