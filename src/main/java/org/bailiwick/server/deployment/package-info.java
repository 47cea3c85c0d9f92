/** What an administrator takes from a placement to deploy it: tables, inventories, and the transfers that lead to it. */
package org.bailiwick.server.deployment;
