/** Stored catalogues of files to place, which runs refer to in place of spelling them out. */
package org.bailiwick.server.files;
