/**
 * Plans that split few groups, such as counties, after Shahmizad and Buchanan, "Political districting to minimize county
 * splits". A cluster is a connected set of whole groups whose people fit a whole number of districts. A plan of k
 * districts and c clusters has at least k − c splits, and that many usually suffice.
 */
@Internal
package org.bailiwick.solver.districts.splits;

import org.bailiwick.Internal;
