package org.bailiwick.server.access;

import static org.bailiwick.server.access.Permission.ANALYZE;
import static org.bailiwick.server.access.Permission.COMMENT;
import static org.bailiwick.server.access.Permission.DECIDE;
import static org.bailiwick.server.access.Permission.EDIT;
import static org.bailiwick.server.access.Permission.MANAGE;
import static org.bailiwick.server.access.Permission.READ;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Planners do not approve and reviewers do not edit, so a decision takes two people unless an admin makes it. */
public enum Role {
    VIEWER,
    PLANNER,
    REVIEWER,
    ADMIN;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Set<Permission> permissions() {
        return switch (this) {
            case VIEWER -> EnumSet.of(READ);
            case PLANNER -> EnumSet.of(READ, ANALYZE, COMMENT, EDIT);
            case REVIEWER -> EnumSet.of(READ, ANALYZE, COMMENT, DECIDE);
            case ADMIN -> EnumSet.of(READ, ANALYZE, COMMENT, EDIT, DECIDE, MANAGE);
        };
    }
}
