/**
 * What all readers share: the user's options, the notices, the limits, and the one place where a column's role is
 * filled by evidence or asked about.
 */
package org.bailiwick.formats.source;
