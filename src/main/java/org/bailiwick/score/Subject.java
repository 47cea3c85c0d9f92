package org.bailiwick.score;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What some scores are about: an election, a group of people, the counties, an earlier plan, or just the plan. */
public interface Subject {
    Topic topic();

    /** Its columns as a flag or a rule names them, such as "DEM:REP"; null for the plan alone. */
    @Nullable
    String of();

    String title();

    /** Counts it in a plan, once for all its scores. A missing column or count raises {@link BadInputException}. */
    Tally tally(ScoredPlan plan);

    /** The basis of a subject's scores. */
    interface Tally {
        /** What a reader must know to weigh them. */
        default List<String> notes() {
            return List.of();
        }

        /** Why none of them is defined, if none is. */
        default Optional<String> obstacle() {
            return Optional.empty();
        }
    }
}
