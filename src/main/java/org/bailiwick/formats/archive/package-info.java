/**
 * Opens zipped and compressed files within the limits, and keeps what is unpacked in a scratch folder.
 */
@Internal
package org.bailiwick.formats.archive;

import org.bailiwick.Internal;
