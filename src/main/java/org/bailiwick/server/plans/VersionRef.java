package org.bailiwick.server.plans;

/** A version, by its plan's id and its own number. */
public record VersionRef(long plan, int version) {}
