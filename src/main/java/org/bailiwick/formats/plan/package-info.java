/**
 * Reads the files that refer to a dataset: plans, centers and tables of costs.
 */
package org.bailiwick.formats.plan;
