package org.bailiwick.model;

import java.util.List;
import org.bailiwick.Internal;

/**
 * Another plan from the same run, checked like the result's own and with the result's bridges. Beside a result with a
 * plan it keeps every rule. Beside one without, it is the nearest that was found, and misses some goals.
 *
 * @param summary how it differs from the result's plan, or which goals it misses, in a sentence or two
 */
@Internal
public record Alternative(double objective, String summary, List<Territory> territories) {}
