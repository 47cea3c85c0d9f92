package org.bailiwick.problem.districts;

import static org.bailiwick.problem.ParameterKind.BOOLEAN;
import static org.bailiwick.problem.ParameterKind.CENTERS;
import static org.bailiwick.problem.ParameterKind.CHOICE;
import static org.bailiwick.problem.ParameterKind.COLUMN;
import static org.bailiwick.problem.ParameterKind.COLUMNS;
import static org.bailiwick.problem.ParameterKind.FRACTION;
import static org.bailiwick.problem.ParameterKind.INTEGER;
import static org.bailiwick.problem.ParameterKind.NUMBER;
import static org.bailiwick.problem.ParameterKind.NUMBER_COLUMN;
import static org.bailiwick.problem.ParameterKind.PLAN;
import static org.bailiwick.problem.ParameterKind.TERRITORIES;
import static org.bailiwick.problem.ParameterKind.TEXT;
import static org.bailiwick.problem.ParameterKind.VERTICES;

import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.NamedUnits;
import org.bailiwick.problem.Param;
import org.bailiwick.solver.districts.Objective;
import org.jspecify.annotations.Nullable;

/** What a planner can ask of a district plan. */
public record DistrictParameters(
        @Param(
                kind = INTEGER,
                label = "Districts",
                help =
                        "How many districts to draw. Left out, it is the number in the starting plan, or of the centers.")
        @Nullable
        Integer count,

        @Param(
                kind = FRACTION,
                label = "Population tolerance",
                byDefault = "0.5%",
                help = "How far a district may be from the ideal population, either way. 0 balances to one person.")
        double tolerance,

        @Param(
                kind = CHOICE,
                label = "Objective",
                byDefault = "inertia",
                help = "Inertia keeps people near their district's center, cut-edges keeps borders short, polsby-popper"
                        + " keeps shapes round, deviation evens out populations, least-change moves the fewest"
                        + " people out of their district of the starting plan, and splits divides the groups that are"
                        + " kept together as seldom as possible.")
        Objective objective,

        @Param(
                kind = CENTERS,
                label = "Fixed centers",
                help = "Units that must each be the center of a district. A center may have its own min and max.")
        List<Center> centers,

        @Param(
                kind = COLUMN,
                label = "Keep together",
                help = "A column, such as the county, whose groups should be split as little as possible.")
        @Nullable
        String keepTogether,

        @Param(
                kind = BOOLEAN,
                label = "Bridge islands",
                help = "Join each island to the rest by its shortest bridge. The bridges are recorded with the plan.")
        boolean bridgeIslands,

        @Param(
                kind = BOOLEAN,
                label = "Keep assigned units",
                help = "Leave every unit of the starting plan where it is, and assign only the rest.")
        boolean keepAssigned,

        @Param(
                kind = NUMBER_COLUMN,
                label = "Population",
                advanced = true,
                help = "The column to balance, such as the voting-age population. Left out, it is the map's own.")
        @Nullable
        String population,

        @Param(
                kind = NUMBER,
                label = "Least population",
                advanced = true,
                help = "The fewest people in a district. With min or max, the tolerance does not apply.")
        @Nullable
        Double min,

        @Param(
                kind = NUMBER,
                label = "Greatest population",
                advanced = true,
                help = "The most people in a district. With min or max, the tolerance does not apply.")
        @Nullable
        Double max,

        @Param(
                kind = TEXT,
                label = "Bounds per district",
                advanced = true,
                help = "Population ranges of single districts, by name, such as: North=40000..45000; 2=..30000")
        @Nullable
        String districtBounds,

        @Param(
                kind = VERTICES,
                label = "Locked units",
                advanced = true,
                help = "Units that stay in their district of the starting plan.")
        List<String> lockedUnits,

        @Param(
                kind = TERRITORIES,
                label = "Locked districts",
                advanced = true,
                help = "Districts of the starting plan that neither gain nor lose a unit.")
        List<String> lockedDistricts,

        @Param(
                kind = FRACTION,
                label = "Cost of a split",
                byDefault = "25%",
                advanced = true,
                help = "How much of one district's objective may be given up to avoid one split of a group that is"
                        + " kept together.")
        double splitCost,

        @Param(
                kind = NUMBER,
                label = "Round distances to (m)",
                advanced = true,
                help = "Rounds the distances of inertia to this many metres, as published benchmarks do with 1000.")
        @Nullable
        Double roundDistanceTo,

        @Param(
                kind = INTEGER,
                label = "Most splits",
                help =
                        "The most splits of the groups that are kept together. A county in three districts counts twice.")
        @Nullable
        Integer maxSplits,

        @Param(
                kind = COLUMNS,
                label = "Then keep together",
                advanced = true,
                help = "Further columns, such as the town, whose groups matter less than those before them.")
        List<String> thenTogether,

        @Param(
                kind = COLUMN,
                label = "Nest in a column",
                advanced = true,
                help = "A column, such as the senate district, whose groups no district may cross.")
        @Nullable
        String nestIn,

        @Param(
                kind = PLAN,
                label = "Nest in a plan",
                advanced = true,
                help = "A plan, such as the senate's, whose borders no district may cross.")
        List<NamedUnits> nestInPlan,

        @Param(
                kind = TEXT,
                label = "Group and base",
                advanced = true,
                help =
                        "The columns of a group and of its base, such as BVAP/VAP. An ending such as @45% gives the share"
                                + " of an opportunity district (37%).")
        @Nullable
        String share,

        @Param(
                kind = INTEGER,
                label = "Majority districts",
                advanced = true,
                help = "The fewest districts in which the group is more than half of its base.")
        @Nullable
        Integer majorityDistricts,

        @Param(
                kind = INTEGER,
                label = "Opportunity districts",
                advanced = true,
                help = "The fewest districts in which the group reaches the share of an opportunity district."
                        + " Majority districts count too.")
        @Nullable
        Integer opportunityDistricts,

        @Param(
                kind = TEXT,
                label = "Election",
                advanced = true,
                help =
                        "The columns of two parties' votes, such as DEM:REP. An ending such as @3% says how far from even"
                                + " a district is still competitive (5%).")
        @Nullable
        String election,

        @Param(
                kind = INTEGER,
                label = "Competitive districts",
                advanced = true,
                help = "The fewest districts in which the election is close.")
        @Nullable
        Integer competitiveDistricts,

        @Param(
                kind = VERTICES,
                label = "Incumbents",
                advanced = true,
                help = "Where each incumbent lives. No two may share a district.")
        List<String> incumbents,

        @Param(
                kind = FRACTION,
                label = "Cost of borders",
                byDefault = "0",
                advanced = true,
                help =
                        "What the borders between districts cost, as a share of the objective. More gives smoother ones.")
        double borderCost,

        @Param(
                kind = FRACTION,
                label = "Cost of deviation",
                byDefault = "0",
                advanced = true,
                help = "At 100%, a district at a bound that is 2% off the ideal adds 2% to its share of the objective."
                        + " More gives more equal populations.")
        double deviationCost) {

    public DistrictParameters {
        refuseIf(count != null && count < 1, "The count of districts must be at least 1.");
        refuseIf(tolerance < 0, "The tolerance cannot be negative. Use 0 to balance to one person.");
        refuseIf(splitCost < 0, "The cost of a split cannot be negative.");
        refuseIf(
                roundDistanceTo != null && roundDistanceTo < 0,
                "roundDistanceTo cannot be negative. Give it in metres.");
        refuseIf(borderCost < 0 || deviationCost < 0, "The costs of borders and of deviation cannot be negative.");
        String groups = "keepTogether (--keep-together), the column of the counties or other groups";
        refuseIf(objective == Objective.SPLITS && keepTogether == null, "The objective splits needs " + groups + ".");
        refuseIf(!thenTogether.isEmpty() && keepTogether == null, "thenTogether needs " + groups + " that come first.");
        requireSubject("maxSplits", maxSplits, keepTogether, groups);
        String group = "share (--share), the columns of a group and of its base, such as BVAP/VAP";
        requireSubject("majorityDistricts", majorityDistricts, share, group);
        requireSubject("opportunityDistricts", opportunityDistricts, share, group);
        requireSubject(
                "competitiveDistricts",
                competitiveDistricts,
                election,
                "election (--election), the columns of two parties' votes, such as DEM:REP");
        refuseIf(nestIn != null && !nestInPlan.isEmpty(), "Give nestIn or nestInPlan, not both.");
    }

    /** Parameters without goals, nesting, further columns or costs of borders and deviation. */
    public DistrictParameters(
            @Nullable Integer count,
            double tolerance,
            Objective objective,
            List<Center> centers,
            @Nullable String keepTogether,
            boolean bridgeIslands,
            boolean keepAssigned,
            @Nullable String population,
            @Nullable Double min,
            @Nullable Double max,
            @Nullable String districtBounds,
            List<String> lockedUnits,
            List<String> lockedDistricts,
            double splitCost,
            @Nullable Double roundDistanceTo) {
        this(
                count,
                tolerance,
                objective,
                centers,
                keepTogether,
                bridgeIslands,
                keepAssigned,
                population,
                min,
                max,
                districtBounds,
                lockedUnits,
                lockedDistricts,
                splitCost,
                roundDistanceTo,
                null,
                List.of(),
                null,
                List.of(),
                null,
                null,
                null,
                null,
                null,
                List.of(),
                0,
                0);
    }

    private static void requireSubject(String name, @Nullable Integer number, @Nullable String subject, String needed) {
        refuseIf(number != null && number < 0, name + " cannot be negative.");
        refuseIf(number != null && subject == null, name + " needs " + needed + ".");
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }
}
