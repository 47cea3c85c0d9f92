package org.bailiwick.model;

import java.util.List;

/**
 * The column that a reader took for one role, such as the ids or the population, for the user to confirm.
 *
 * @param option the reading option that names another column, by its name in the API
 * @param role what the column holds, in words that follow "holds", such as "the population"
 * @param source the file's name
 * @param field empty where no column fills the role
 * @param evidence why this column; empty where the user named it
 * @param samples its first few different values
 * @param choices the columns that the option may name, the likeliest first
 */
public record FilledRole(
        String option,
        String role,
        String source,
        String field,
        String evidence,
        List<String> samples,
        List<BadInputException.Candidate> choices) {}
