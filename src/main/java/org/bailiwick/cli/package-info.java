/**
 * The command line: its list of commands, and those that serve and administer a database. Only these start Quarkus.
 */
package org.bailiwick.cli;
