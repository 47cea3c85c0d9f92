/**
 * The one way to a solver: {@link org.bailiwick.problem.Instance} binds a problem's parameters, solves, and has the
 * result checked. Each family of problems has a package below.
 */
package org.bailiwick.problem;
