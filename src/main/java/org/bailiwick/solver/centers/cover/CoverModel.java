package org.bailiwick.solver.centers.cover;

import java.util.List;
import java.util.function.IntFunction;
import org.bailiwick.model.Site;

/** A covering problem that shows a part of its demands as a set cover instance, and shows more when it must. */
public interface CoverModel {
    /**
     * @param site where each column's site stands
     * @param start the columns of the sites that the search was at
     */
    record Stage(SetCover cover, IntFunction<Site> site, int[] start) {}

    /** The instance of the demands known so far. A later stage keeps the rows of this one, in their order. */
    Stage stage(List<Site> start);

    /** Whether sites that cover the last stage cover every demand. If not, some that they miss become known. */
    boolean accepts(List<Site> sites);

    /** Whether near the optimum it may find new demands almost without end, so that an attempt must give up in time. */
    default boolean isEndless() {
        return false;
    }
}
