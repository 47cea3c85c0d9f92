package org.bailiwick.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.Internal;

/** The codes of the US census: a state and a county, then a tract or a voting district, a block group, or a block. */
@Internal
public final class CensusIds {
    private static final Pattern WITHIN_COUNTY = Pattern.compile(
            "(?:\\d{7}US)?((?:0[1-9]|[1-4]\\d|5[0-6]|6[069]|7[28])\\d{3})([\\dA-Z-]{6}|\\d{7}|\\d{10})");

    private CensusIds() {}

    /** The five digits of the state and the county, where the id has the form of such a code. */
    public static Optional<String> county(String id) {
        Matcher matcher = WITHIN_COUNTY.matcher(id);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    /** A sentence, after a space, on why these census codes are not among the dataset's ids. Empty for other ids. */
    public static String likelyCause(List<String> strays, List<String> ids) {
        if (strays.isEmpty() || ids.isEmpty()) {
            return "";
        }
        Matcher stray = WITHIN_COUNTY.matcher(strays.get(strays.size() / 2));
        Matcher own = WITHIN_COUNTY.matcher(ids.get(0));
        if (!stray.matches() || !own.matches()) {
            return "";
        }
        if (stray.group(2).length() != own.group(2).length()) {
            return " Its codes seem to be of " + level(stray) + ", and the dataset's of " + level(own) + ".";
        }
        boolean sharesCounty = ids.stream().anyMatch(id -> county(id).equals(Optional.of(stray.group(1))));
        return sharesCounty
                ? " It is likely for another census year: " + level(own) + " are numbered anew for each census."
                : " It seems to cover other counties than the dataset, such as " + stray.group(1) + ".";
    }

    private static String level(Matcher id) {
        return switch (id.group(2).length()) {
            case 6 -> "tracts or voting districts";
            case 7 -> "block groups";
            default -> "blocks";
        };
    }
}
