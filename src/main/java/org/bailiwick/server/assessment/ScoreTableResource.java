package org.bailiwick.server.assessment;

import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.formats.export.ExportFormat;
import org.bailiwick.formats.export.TableExport;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.score.ScoreTable;
import org.bailiwick.score.ScoreTable.ScoreCell;
import org.bailiwick.score.ScoreTable.ScoreRow;
import org.bailiwick.server.http.Downloads;
import org.bailiwick.server.plans.VersionEntity;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/scores")
@Tag(name = "Scores")
@Transactional
public class ScoreTableResource {
    private static final int MOST_VERSIONS = 200;
    private static final Pattern VERSION = Pattern.compile("(\\d{1,18}):(\\d{1,9})");
    private static final String STANDING = "Rules and review";

    private final Assessments assessments;

    ScoreTableResource(Assessments assessments) {
        this.assessments = assessments;
    }

    @GET
    @Operation(summary = "Compare versions score by score; `versions` lists each as PLAN:NUMBER, with commas between")
    public ScoreTable table(@RestQuery @NotNull String versions) {
        List<VersionEntity> chosen = chosen(versions);
        return ScoreTable.of(
                        chosen.stream()
                                .map(version -> Assessments.title(version.ref()))
                                .toList(),
                        chosen.stream().map(assessments::scores).toList())
                .under(List.of(
                        new ScoreRow(
                                STANDING,
                                "review",
                                null,
                                "Review",
                                chosen.stream()
                                        .map(version -> version.review().name().toLowerCase(Locale.ROOT))
                                        .map(state -> new ScoreCell(null, state, state))
                                        .toList()),
                        new ScoreRow(
                                STANDING,
                                "broken-rules",
                                null,
                                "Rules not kept",
                                chosen.stream()
                                        .map(version -> broken(assessments.verdicts(version)))
                                        .toList()),
                        new ScoreRow(
                                STANDING,
                                "centers",
                                null,
                                "Centers or replicas",
                                chosen.stream()
                                        .map(version -> count(assessments.occupied(version)))
                                        .toList())));
    }

    @GET
    @Path("export")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Download that table as csv or xlsx")
    public Response export(@RestQuery @NotNull String versions, @RestQuery @DefaultValue("csv") String format)
            throws IOException {
        ExportFormat chosen = ExportFormat.ofKey(format);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        TableExport.write(table(versions), chosen, file);
        return Downloads.of(file.toByteArray(), "scores", chosen);
    }

    private static ScoreCell count(int count) {
        return new ScoreCell((double) count, Words.number(count), "");
    }

    /** The remark also says what is not set, since to break no rule means little without any. */
    private static ScoreCell broken(List<Verdict> verdicts) {
        long broken = verdicts.stream().filter(verdict -> !verdict.stands()).count();
        long set = verdicts.stream()
                .filter(verdict -> verdict.standing() != Verdict.Standing.UNSET)
                .count();
        return new ScoreCell(
                (double) broken,
                broken + " of " + set,
                verdicts.stream()
                        .filter(verdict -> verdict.standing() != Verdict.Standing.KEPT)
                        .map(Verdict::sentence)
                        .collect(Collectors.joining(" ")));
    }

    private static List<VersionEntity> chosen(String versions) {
        List<String> named = Stream.of(versions.split(",", -1)).distinct().toList();
        if (named.size() > MOST_VERSIONS || !named.stream().allMatch(VERSION.asMatchPredicate())) {
            throw new BadInputException(
                    "List from 1 to " + MOST_VERSIONS + " versions as PLAN:NUMBER, as in versions=3:1,3:4,7:2.");
        }
        return named.stream()
                .map(text -> text.split(":", -1))
                .map(parts -> VersionEntity.require(Long.parseLong(parts[0]), Integer.parseInt(parts[1])))
                .toList();
    }
}
