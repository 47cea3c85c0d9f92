/**
 * The commands that read files and solve, score, compare or inspect them, and the flags that they share. None needs
 * Quarkus or a database.
 */
@Internal
package org.bailiwick.cli.solve;

import org.bailiwick.Internal;
