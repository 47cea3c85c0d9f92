package org.bailiwick.problem.districts;

import static org.bailiwick.problem.ParameterKind.BOOLEAN;
import static org.bailiwick.problem.ParameterKind.CENTERS;
import static org.bailiwick.problem.ParameterKind.CHOICE;
import static org.bailiwick.problem.ParameterKind.COLUMN;
import static org.bailiwick.problem.ParameterKind.FRACTION;
import static org.bailiwick.problem.ParameterKind.INTEGER;
import static org.bailiwick.problem.ParameterKind.NUMBER;
import static org.bailiwick.problem.ParameterKind.NUMBER_COLUMN;
import static org.bailiwick.problem.ParameterKind.TERRITORIES;
import static org.bailiwick.problem.ParameterKind.TEXT;
import static org.bailiwick.problem.ParameterKind.VERTICES;

import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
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
                        + " keeps shapes round, deviation evens out populations, and least-change moves the fewest"
                        + " people out of their district of the starting plan.")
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
        Double roundDistanceTo) {

    public DistrictParameters {
        refuseIf(count != null && count < 1, "The count of districts must be at least 1.");
        refuseIf(tolerance < 0, "The tolerance cannot be negative. Use 0 to balance to one person.");
        refuseIf(splitCost < 0, "The cost of a split cannot be negative.");
        refuseIf(
                roundDistanceTo != null && roundDistanceTo < 0,
                "roundDistanceTo cannot be negative. Give it in metres.");
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }
}
