package org.bailiwick.score;

import org.bailiwick.model.Report;
import org.jspecify.annotations.Nullable;

/**
 * One score of one plan.
 *
 * @param of its subject, such as an election's columns; null for a score of the plan alone
 * @param value null where it is undefined
 * @param text the value as it is shown; empty where it is undefined
 * @param remark why it is undefined, or else whom it favors or where it lies; may be empty
 */
public record ScoreValue(
        String key,
        @Nullable String of,
        String label,
        @Nullable Double value,
        String text,
        String remark,
        @Nullable Report detail) {}
