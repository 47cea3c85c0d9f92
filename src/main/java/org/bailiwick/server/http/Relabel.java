package org.bailiwick.server.http;

import org.jspecify.annotations.Nullable;

/** A change to a dataset or plan. What is null stays as it is. */
public record Relabel(@Nullable String name, @Nullable Boolean archived) {}
