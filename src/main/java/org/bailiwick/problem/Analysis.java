package org.bailiwick.problem;

import java.util.function.BiFunction;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Report;

/**
 * A what-if question about a problem's instance or about a plan for it.
 *
 * @param name the stable name, as in {@code --analysis NAME} and the API
 * @param needsPlan whether it examines {@link Request#plan}
 */
public record Analysis<P>(
        String name, String question, boolean needsPlan, BiFunction<Request<P>, Budget, Report> answer) {}
