/**
 * Questions about the record: what differs between two versions, who moved a unit,
 * and whether every stored hash and score still agrees with its content.
 */
package org.bailiwick.server.history;
