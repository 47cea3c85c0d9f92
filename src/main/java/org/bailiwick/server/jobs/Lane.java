package org.bailiwick.server.jobs;

/** Jobs wait only behind those of their own lane, since each lane has its own places in a worker. */
public enum Lane {
    LONG("scheduled_tasks"),
    SHORT("scheduled_short_tasks"),
    IMPORT("scheduled_import_tasks");

    final String table;

    Lane(String table) {
        this.table = table;
    }
}
