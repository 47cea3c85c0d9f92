/**
 * Cells before they are a table: the grid of a sheet as it lies, and the numbers and coordinates that a cell may hold.
 */
@Internal
package org.bailiwick.formats.table.cells;

import org.bailiwick.Internal;
