package org.bailiwick.server.catalogue;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.formats.export.ExportFormat;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.model.ProgramVersion;
import org.bailiwick.problem.ParameterSpec;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.score.Score;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoreUnit;
import org.bailiwick.score.Topic;
import org.bailiwick.server.content.Palette;
import org.bailiwick.server.http.BodyLimit;
import org.bailiwick.server.plans.SearchRevisions;
import org.bailiwick.server.runs.RunSettings;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/catalogue")
@Tag(name = "Catalogue")
public class CatalogueResource {
    private final LimitsView limits;

    record CatalogueView(
            String program,
            List<ProblemView> problems,
            List<ScoreView> scores,
            List<OptionView> readOptions,
            List<FormatView> exportFormats,
            List<String> palette,
            LimitsView limits) {}

    /** @param sentence what it means, and which way is better */
    record ScoreView(String key, String label, Topic topic, ScoreUnit unit, Score.Better better, String sentence) {
        static ScoreView of(ScoreCatalogue.Entry entry) {
            Score<?> score = entry.score();
            return new ScoreView(
                    score.key(), score.label(), entry.topic(), score.unit(), score.better(), score.sentence());
        }
    }

    /**
     * @param rules the parameters that any plan is judged by; none where only the solver's own plans are checked
     * @param search the revision of its search; a seed and steps repeat a plan only under the same one
     */
    record ProblemView(
            @JsonUnwrapped Problem.Description description,
            List<ParameterSpec> parameters,
            List<String> rules,
            int search,
            List<AnalysisView> analyses) {
        static ProblemView of(Problem<?> problem) {
            return new ProblemView(
                    problem.description(),
                    ParameterSpec.of(problem.parameterType()),
                    problem.ruleParameters(),
                    SearchRevisions.of(problem.description().name()),
                    problem.analyses().stream()
                            .map(one -> new AnalysisView(one.name(), one.question(), one.needsPlan()))
                            .toList());
        }
    }

    record AnalysisView(String name, String question, boolean needsPlan) {}

    record OptionView(String name, String help, String placeholder, OptionKind kind, ReadOption.Subject subject) {
        static OptionView of(ReadOption option) {
            return new OptionView(
                    option.key(), option.help(), option.placeholder(), OptionKind.of(option), option.subject());
        }
    }

    /** A switch is sent as "true", and a file as a file part under the option's name. */
    enum OptionKind {
        TEXT,
        SWITCH,
        FILE;

        static OptionKind of(ReadOption option) {
            if (option.isFile()) {
                return FILE;
            }
            return option.isSwitch() ? SWITCH : TEXT;
        }
    }

    record FormatView(String name, String label, String extension) {}

    record LimitsView(long uploadBytes, int timeLimit, int seeds) {}

    CatalogueResource(BodyLimit bodies, RunSettings runs) {
        limits = new LimitsView(bodies.uploadBytes(), runs.maxSeconds(), runs.maxSeeds());
    }

    @GET
    @Operation(summary = "List the problems, scores, reading options, export formats and limits")
    public CatalogueView get() {
        return new CatalogueView(
                ProgramVersion.current(),
                Catalogue.all().stream().map(ProblemView::of).toList(),
                ScoreCatalogue.all().stream().map(ScoreView::of).toList(),
                Stream.of(ReadOption.values()).map(OptionView::of).toList(),
                Stream.of(ExportFormat.values())
                        .map(format -> new FormatView(format.key(), format.label(), format.extension()))
                        .toList(),
                Palette.COLORS,
                limits);
    }
}
