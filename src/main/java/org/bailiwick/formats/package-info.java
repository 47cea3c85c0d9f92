/**
 * Turns files into datasets and plans into files. {@link org.bailiwick.formats.Importer} is the one way in for maps
 * and networks, and recognizes each format by its content.
 */
package org.bailiwick.formats;
