/**
 * The command line: one class per command, the flags that commands share, and results as text or JSON. Only the
 * commands that store something start Quarkus.
 */
package org.bailiwick.cli;
