/**
 * The life of the database itself: the embedded PostgreSQL, migrations, backups and restores.
 * It runs before Quarkus starts, and knows no entity.
 */
package org.bailiwick.server.database;
