/**
 * Uploads that are read, previewed and corrected before they become datasets.
 * An import waits in the database, and adds nothing to the history until the user agrees.
 */
package org.bailiwick.server.imports;
