package org.bailiwick.solver.districts.goals;

/**
 * At least so many districts in which a part is a certain share of a whole, such as majority or competitive districts.
 *
 * @param part each unit's count of the group, or of one party's votes
 * @param whole each unit's count of the base, or of both parties' votes
 * @param low the least share that qualifies, or the share just below it; it guides the search
 * @param high the greatest share that qualifies, or infinity
 * @param test decides whether a district qualifies. It accepts no share outside {@code low} to {@code high}.
 */
public record ShareGoal(double[] part, double[] whole, double low, double high, Test test, int districts) {
    /** The score's own definition, so that the search and the checker agree on ties. */
    @FunctionalInterface
    public interface Test {
        boolean qualifies(double part, double whole);
    }
}
