/**
 * Uploads that are read, previewed and corrected before they become datasets.
 * An import lives in one server's memory, and stores nothing until the user agrees.
 */
package org.bailiwick.server.imports;
