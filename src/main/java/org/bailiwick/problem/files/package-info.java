/** The placement of a catalogue of files on the disks of a network: its parameters, its explanations and its checker. */
@Internal
package org.bailiwick.problem.files;

import org.bailiwick.Internal;
