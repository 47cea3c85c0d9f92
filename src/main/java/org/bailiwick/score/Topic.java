package org.bailiwick.score;

/** The kinds of subject, in the order in which they are shown. */
public enum Topic {
    POPULATION,
    SHAPE,
    REGION,
    GROUP,
    ELECTION,
    RETENTION,
    INCUMBENTS
}
