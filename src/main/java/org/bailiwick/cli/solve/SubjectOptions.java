package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.Words;
import org.bailiwick.score.Election;
import org.bailiwick.score.GroupShare;
import org.bailiwick.score.Incumbents;
import org.bailiwick.score.RegionColumn;
import org.bailiwick.score.RoleSuggestions;
import org.bailiwick.score.Subject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a plan is scored on, beside its population and its shapes. */
final class SubjectOptions {
    @Option(
            names = "--election",
            paramLabel = "A:B",
            description =
                    "The columns of two parties' votes. A1+A2:B1+B2 is the mean of two elections, and an ending such as @3%% says how far from even a district is still competitive (5%%). May be repeated.")
    private List<String> elections = new ArrayList<>();

    @Option(
            names = "--share",
            paramLabel = "GROUP/BASE",
            description =
                    "The columns of a group and of its base, such as BVAP/VAP or VAP-WVAP/VAP. An ending such as @45%% gives the share of an opportunity district (37%%). May be repeated.")
    private List<String> shares = new ArrayList<>();

    @Option(
            names = "--splits",
            paramLabel = "COLUMN",
            description = "A column whose groups should not be split. Without it, the county is one. May be repeated.")
    private List<String> regions = new ArrayList<>();

    @Option(
            names = "--incumbents",
            paramLabel = "FILE",
            description = "Where the incumbents live, as units or as points.")
    private @Nullable Path incumbents;

    List<Subject> subjects(Imported map, SideFile homes, Terminal terminal) {
        List<Subject> subjects = new ArrayList<>();
        for (String columns : elections) {
            subjects.add(Election.of(columns));
            subjects.addAll(Election.of(columns).parts(map.dataset()));
        }
        shares.forEach(columns -> subjects.add(GroupShare.of(columns)));
        regions.forEach(column -> subjects.add(new RegionColumn(column)));
        if (incumbents != null) {
            subjects.add(new Incumbents(homes.readHomes(incumbents, map, terminal)));
        }
        if (elections.isEmpty() && shares.isEmpty()) {
            suggest(new RoleSuggestions(map.dataset()), terminal);
        }
        return subjects;
    }

    private static void suggest(RoleSuggestions suggestions, Terminal terminal) {
        List<String> flags = Stream.concat(
                        suggestions.elections().stream().limit(2).map(election -> "--election " + election.of()),
                        suggestions.shares().stream().limit(2).map(share -> "--share " + share.of()))
                .toList();
        if (!flags.isEmpty()) {
            terminal.tell("Note: The map seems to have votes or groups to score, such as " + Words.list(flags) + ".");
        }
    }
}
