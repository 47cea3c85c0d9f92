package org.bailiwick.model;

/** A change of one parameter that is worth another run, such as a wider tolerance. */
public record Suggestion(String text, String parameter, String value) {}
