package org.bailiwick.server.plans;

public enum ReviewState {
    DRAFT,
    PROPOSED,
    APPROVED,
    REJECTED
}
