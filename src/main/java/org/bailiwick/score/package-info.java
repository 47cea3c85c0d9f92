/**
 * The scores of a plan, as data: each has a key, a unit, a direction and one formula, and {@link ScoreCatalogue} lists
 * them. The command line, the API, the page and the exports show whatever it holds.
 */
@Internal
package org.bailiwick.score;

import org.bailiwick.Internal;
