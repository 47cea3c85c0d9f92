package org.bailiwick.server.assessment;

import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.score.Election;
import org.bailiwick.score.GroupShare;
import org.bailiwick.score.RegionColumn;
import org.bailiwick.score.Subject;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.assessment.Assessments.Assessment;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.runs.Start;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/plans")
@Tag(name = "Scores")
@Transactional
public class AssessmentResource {
    private final Assessments assessments;
    private final RuleChanges rules;
    private final CurrentUser user;

    record RulesSaved(int number) {}

    AssessmentResource(Assessments assessments, RuleChanges rules, CurrentUser user) {
        this.assessments = assessments;
        this.rules = rules;
        this.user = user;
    }

    @GET
    @Path("{id}/versions/{number}/assessment")
    @Operation(summary = "Judge a version by its rules, and score it on the dataset's roles or on the given columns")
    public Assessment ofVersion(
            @RestPath long id,
            @RestPath int number,
            @RestQuery List<String> election,
            @RestQuery List<String> share,
            @RestQuery List<String> splits) {
        List<Subject> chosen = new ArrayList<>();
        election.forEach(columns -> chosen.add(Election.of(columns)));
        share.forEach(columns -> chosen.add(GroupShare.of(columns)));
        splits.forEach(column -> chosen.add(new RegionColumn(column)));
        return assessments.of(VersionEntity.require(id, number), chosen);
    }

    @POST
    @Path("{id}/assessment")
    @Operation(summary = "Judge and score a version with unsaved changes, and store nothing")
    public Assessment ofDraft(@RestPath long id, @NotNull @Valid Start request) {
        return assessments.ofDraft(PlanEntity.require(id), request);
    }

    @POST
    @Path("{id}/versions/rules")
    @ResponseStatus(201)
    @Operation(summary = "Give the plan other rules, as a new version")
    public RulesSaved setRules(@RestPath long id, @NotNull @Valid RuleChanges.RulesRequest request) {
        return new RulesSaved(rules.set(id, request, user.name()));
    }
}
