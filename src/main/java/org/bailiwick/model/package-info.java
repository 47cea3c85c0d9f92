/**
 * The values that all layers share: datasets, territories, distances, results, budgets and scores. They know no
 * framework, no file and no geometry.
 */
package org.bailiwick.model;
