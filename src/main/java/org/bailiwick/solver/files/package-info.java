/**
 * Places a catalogue of files on disks. With a price on each disk, every file is a small facility location problem of its own,
 * and the sum of their bounds is a bound.
 */
@Internal
package org.bailiwick.solver.files;

import org.bailiwick.Internal;
