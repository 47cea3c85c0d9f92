/**
 * Tells clients what this server can do: its problems and their parameters, reading options, export formats
 * and limits. The page builds its forms from it.
 */
package org.bailiwick.server.catalogue;
