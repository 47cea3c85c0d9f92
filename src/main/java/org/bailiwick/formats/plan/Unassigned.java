package org.bailiwick.formats.plan;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.PlanScores.TerritoryScores;
import org.bailiwick.model.Territory;

/** What a plan's file writes for a vertex in no district. */
final class Unassigned {
    /** The option's value that leaves every written name a district. */
    private static final String BLANK = "blank";

    /** As R, Python, SQL, GIS programs and spreadsheets write nothing, and the Census Bureau's code for water. */
    private static final Pattern WORDS = Pattern.compile(
            "NA|ZZ+|-1|-9{2,}|[-–—?.]|(?i)#?n/a|nan|<na>|[<(]?(null|none|blank|un-?assigned|not assigned|unallocated|no district|undefined)[>)]?");

    /** Some programs number districts from 0, and others keep that number, or a row of nines, for what is left over. */
    private static final Pattern DOUBTFUL = Pattern.compile("0+(\\.0+)?|9{2,}");

    /** A district of a finished plan is within this share of the others' mean population. */
    private static final double BALANCED = 0.1;

    private final Optional<String> given;

    Unassigned(Reading reading) {
        given = reading.options().get(ReadOption.UNASSIGNED).map(String::strip);
    }

    /** Whether the user named this value. */
    boolean isNamed(String cell) {
        return given.filter(cell::equalsIgnoreCase).isPresent();
    }

    /** Whether the value is a usual word for nothing, and the user has not ruled those out. */
    boolean isUsual(String cell) {
        return given.filter(BLANK::equalsIgnoreCase).isEmpty()
                && WORDS.matcher(cell).matches();
    }

    /** Judges a district numbered 0 or 999 by its shape and its people: it passes, gets a warning, or is asked about. */
    void judge(String source, Dataset dataset, List<Territory> territories, Reading reading) {
        if (given.isPresent() || dataset.kind() != Dataset.Kind.MAP || territories.size() < 2) {
            return;
        }
        for (Territory territory : territories) {
            String name = territory.name();
            boolean isOutOfLine = name.startsWith("0")
                    || name.length() > String.valueOf(territories.size() + 1).length();
            if (DOUBTFUL.matcher(name).matches() && isOutOfLine && territory.center() == Territory.NO_CENTER) {
                judge(source, name, PlanScores.of(dataset, territories, List.of(), null, null), reading);
            }
        }
    }

    private static void judge(String source, String name, PlanScores scores, Reading reading) {
        TerritoryScores own = scores.territories().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        List<TerritoryScores> others =
                scores.territories().stream().filter(one -> !one.equals(own)).toList();
        double mean = others.stream().mapToDouble(Unassigned::size).average().orElseThrow();
        if (Math.abs(size(own) - mean) <= BALANCED * mean) {
            return;
        }
        String doubt = source + " has a district " + name + ", which some programs write for unassigned units.";
        boolean isScattered = !own.contiguous() && others.stream().allMatch(TerritoryScores::contiguous);
        if (isScattered || size(own) == 0) {
            throw new BadInputException(
                    doubt + (isScattered ? " It alone is in pieces." : " Nobody lives in it.") + " Give " + name
                            + " as the value for unassigned, or " + BLANK + " if it is a district.",
                    new Question(ReadOption.UNASSIGNED.key(), List.of(name, BLANK)));
        }
        reading.notice(
                Notice.Kind.WARNING,
                doubt + " It was read as a district, although its size is unlike the others'. If it is none, give "
                        + name + " as the value for unassigned.");
    }

    private static double size(TerritoryScores scores) {
        return scores.population() == null ? scores.memberCount() : scores.population();
    }
}
