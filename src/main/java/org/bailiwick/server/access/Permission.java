package org.bailiwick.server.access;

/** What a route asks of its caller. */
enum Permission {
    /** Nothing: the page's own files, health, and signing in. */
    PUBLIC,
    READ,
    /** Store datasets, change and propose plans, start and cancel runs. */
    EDIT,
    ANALYZE,
    COMMENT,
    /** Approve and reject. */
    DECIDE,
    /** Change one's password and tokens, which takes a local account that signed in with its password. */
    OWN_ACCOUNT,
    /** Manage people. */
    MANAGE
}
