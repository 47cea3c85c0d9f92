/**
 * The list of all problems, from which the commands, the API and the run form are made.
 */
package org.bailiwick.problem.catalogue;
