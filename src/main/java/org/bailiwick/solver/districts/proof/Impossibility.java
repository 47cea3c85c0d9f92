package org.bailiwick.solver.districts.proof;

import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;

/**
 * Why no plan exists.
 *
 * @param kind a stable word for programs, such as "oversized-unit"
 * @param units the units at fault; may be empty
 * @param wording the explanation in whole sentences, with {@code {units}} where their names belong
 */
public record Impossibility(String kind, int[] units, String wording) {
    /** The explanation for a user, as the result's reason. */
    public String reason(Dataset dataset) {
        return wording.replace("{units}", dataset.labels(units));
    }

    public Finding finding(Dataset dataset) {
        return Finding.about(kind, reason(dataset), units);
    }
}
