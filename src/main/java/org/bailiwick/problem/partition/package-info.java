/**
 * Legal partition: connected territories around given centers at the least cost, with its checker.
 */
package org.bailiwick.problem.partition;
