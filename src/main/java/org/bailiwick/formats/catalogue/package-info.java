/** Reads a catalogue of files to place from its tables: the files, their present copies, and who reads them. */
@Internal
package org.bailiwick.formats.catalogue;

import org.bailiwick.Internal;
