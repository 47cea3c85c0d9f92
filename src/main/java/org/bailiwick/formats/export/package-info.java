/**
 * Writes a plan in each export format. Every one of them can be read back as that plan.
 */
package org.bailiwick.formats.export;
