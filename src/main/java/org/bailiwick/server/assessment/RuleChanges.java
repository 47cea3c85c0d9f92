package org.bailiwick.server.assessment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Objects;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Words;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Explanation;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.ScoreLimits;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.bailiwick.server.plans.VersionWriter;
import org.bailiwick.server.runs.Instances;
import org.bailiwick.server.runs.RunEntity;
import org.jspecify.annotations.Nullable;

/** Gives a plan other rules, as a new version with the same content. */
@Singleton
@Transactional
class RuleChanges {
    private static final int MOST_LIMITS = 100;

    private final VersionReader reader;
    private final VersionWriter writer;
    private final Instances instances;
    private final Assessments assessments;

    /**
     * @param parent the number of the latest version; 0 in a new plan
     * @param problem whose {@code parameters} are the rules; left out, both stay as they are, and if empty, there are none
     * @param limits on scores; left out, they stay as they are
     */
    record RulesRequest(
            @NotNull Integer parent,
            @Nullable String problem,
            @Nullable ObjectNode parameters,
            @Nullable List<@NotNull ScoreLimit> limits,
            @Nullable String message) {}

    RuleChanges(VersionReader reader, VersionWriter writer, Instances instances, Assessments assessments) {
        this.reader = reader;
        this.writer = writer;
        this.instances = instances;
        this.assessments = assessments;
    }

    /** What a solver proved holds under its parameters and the limits that it kept, and stays as long as they do. */
    int set(long id, RulesRequest request, String author) {
        PlanEntity plan = PlanEntity.lock(id).requireOpen();
        Refusal.unlessLatest(request.parent(), plan.latestVersion, "version");
        VersionEntity latest = plan.latestVersion == 0 ? null : VersionEntity.require(id, plan.latestVersion);
        Revision revision = reader.revision(plan, plan.latestVersion, null);
        PlanRuleSet rules = changed(latest == null ? PlanRuleSet.NONE : PlanRuleSet.of(latest), request, revision);
        Content content = reader.content(id, plan.latestVersion);
        List<Bridge> bridges = assessments.requireSense(new Assessments.Candidate(revision, content, rules));
        boolean keepsProblem = request.problem() == null;
        SolveEntity solve = keepsProblem && latest != null ? latest.solve : null;
        boolean loosens = solve != null
                && !rules.limits()
                        .containsAll(RunEntity.<RunEntity>findById(solve.runId).scoreLimits());
        if (!keepsProblem || loosens) {
            Features features = content.features();
            content = new Content(
                    content.territories(),
                    content.lockedUnits(),
                    new Features(features.sites(), features.spans(), bridges, features.files()),
                    Explanation.NONE);
        }
        return writer.append(
                plan,
                revision,
                content,
                new VersionWriter.Making(
                        VersionEntity.Kind.RULED,
                        null,
                        author,
                        Texts.message(request.message(), keepsProblem ? "Other limits" : "Other rules")),
                new VersionWriter.Lineage(
                        rules.problem(),
                        rules.parameters(),
                        ScoreLimits.write(rules.limits()),
                        loosens ? null : solve));
    }

    private PlanRuleSet changed(PlanRuleSet before, RulesRequest request, Revision revision) {
        List<ScoreLimit> limits = Objects.requireNonNullElse(request.limits(), before.limits());
        String problem = request.problem();
        if (limits.size() > MOST_LIMITS) {
            throw new BadInputException("A plan may have at most " + MOST_LIMITS + " limits. Remove some.");
        }
        if (problem == null) {
            if (request.parameters() != null || request.limits() == null) {
                throw new BadInputException("Give a \"problem\" with its \"parameters\", or \"limits\", or both.");
            }
            return new PlanRuleSet(before.problem(), before.parameters(), limits);
        }
        if (problem.isEmpty()) {
            return new PlanRuleSet(null, null, limits);
        }
        if (Catalogue.named(problem).ruleParameters().isEmpty()) {
            throw new BadInputException("Plans cannot be judged by the rules of " + problem + ". Choose from "
                    + Words.list(Catalogue.all().stream()
                            .filter(one -> !one.ruleParameters().isEmpty())
                            .map(one -> one.description().name())
                            .toList())
                    + ".");
        }
        return new PlanRuleSet(problem, Json.write(instances.asStored(request.parameters(), revision)), limits);
    }
}
