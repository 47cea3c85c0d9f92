package org.bailiwick.server.assessment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.bailiwick.geo.Compactness;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Judge;
import org.bailiwick.problem.PlanRules;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.score.PreviousPlan;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.score.ScoreSection;
import org.bailiwick.score.ScoredPlan;
import org.bailiwick.score.Subject;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Editor;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.Scorecard;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.bailiwick.server.plans.VersionRef;
import org.bailiwick.server.runs.Instances;
import org.bailiwick.server.runs.Start;
import org.bailiwick.server.store.Caches;
import org.bailiwick.server.store.Digest;

/** Judges and scores versions and drafts. */
@Singleton
@Transactional
public class Assessments {
    /** Measuring a network's bandwidths is given up after so long, and the rule is then not known to be kept. */
    private static final double JUDGING_SECONDS = 20;

    private final VersionReader versions;
    private final Revisions revisions;
    private final Instances instances;
    private final Cache<String, Compactness> roundness = Caches.ofHeapShare(0.005, shape -> 200);

    /**
     * @param territories their names, in the order of the columns and of the faults' indices
     * @param verdicts one for each rule
     */
    record Assessment(List<String> territories, List<Verdict> verdicts, List<ScoreSection> sections) {}

    /** A plan as it is assessed: a version's, perhaps with unsaved changes. */
    record Candidate(
            Revision revision, Content content, PlanRuleSet rules, IdentityHashMap<int[], Compactness> measured) {
        Candidate(Revision revision, Content content, PlanRuleSet rules) {
            this(revision, content, rules, new IdentityHashMap<>());
        }
    }

    Assessments(VersionReader versions, Revisions revisions, Instances instances) {
        this.versions = versions;
        this.revisions = revisions;
        this.instances = instances;
    }

    public List<Verdict> verdicts(VersionEntity version) {
        Candidate candidate = candidate(version);
        return verdicts(candidate, scored(candidate));
    }

    public List<ScoreSection> scores(VersionEntity version) {
        Candidate candidate = candidate(version);
        return scores(candidate, scored(candidate), List.of());
    }

    /** How many vertices hold a center or a site. */
    int occupied(VersionEntity version) {
        return versions.content(version).occupied().length;
    }

    /** @param chosen the subjects to score in place of the dataset's, if there are any; a fault in them is refused */
    Assessment of(VersionEntity version, List<Subject> chosen) {
        return of(candidate(version), chosen);
    }

    Assessment ofDraft(PlanEntity plan, Start draft) {
        Candidate saved = draft.version() == 0
                ? new Candidate(revisions.latest(plan.datasetId), Content.EMPTY, PlanRuleSet.NONE)
                : candidate(VersionEntity.require(plan.id, draft.version()));
        Content edited = Editor.apply(draft, saved.content(), saved.revision().dataset());
        return of(new Candidate(saved.revision(), edited, saved.rules(), saved.measured()), List.of());
    }

    /** Refuses rules that make no sense, and gives the bridges that count under them. */
    List<Bridge> requireSense(Candidate candidate) {
        ScoredPlan plan = scored(candidate);
        candidate.rules().limits().forEach(limit -> limit.judge(plan));
        String problem = candidate.rules().problem();
        if (problem == null) {
            return List.of();
        }
        ObjectNode parameters = parameters(candidate);
        byProblem(candidate, () -> parameters);
        return Judge.bridges(
                Catalogue.named(problem),
                plan.dataset(),
                parameters,
                candidate.content().features().bridges());
    }

    private Assessment of(Candidate candidate, List<Subject> chosen) {
        ScoredPlan plan = scored(candidate);
        return new Assessment(
                candidate.content().plain().stream().map(Territory::name).toList(),
                verdicts(candidate, plan),
                scores(candidate, plan, chosen));
    }

    private Candidate candidate(VersionEntity version) {
        VersionReader.Stored stored = versions.get(version);
        // An edit keeps the array of a territory that it leaves alone, and so its stored shape is found again.
        IdentityHashMap<int[], Compactness> measured = new IdentityHashMap<>();
        for (int t = 0; t < stored.cards().size() && version.formula == Scorecard.FORMULA; t++) {
            Scorecard.TerritoryCard card = stored.cards().get(t);
            measured.put(
                    stored.content().territories().get(t).territory().members(),
                    new Compactness(
                            Objects.requireNonNullElse(card.reock(), Double.NaN),
                            Objects.requireNonNullElse(card.convexHull(), Double.NaN)));
        }
        return new Candidate(versions.revision(version), stored.content(), PlanRuleSet.of(version), measured);
    }

    private ScoredPlan scored(Candidate candidate) {
        Revision revision = candidate.revision();
        return new ScoredPlan(
                Scorecard.counted(
                        candidate.revision().dataset(), candidate.rules().parameters()),
                candidate.content().plain(),
                candidate.content().features().bridges(),
                territory -> Optional.ofNullable(candidate.measured().get(territory.members()))
                        .orElseGet(() -> roundness.get(
                                new Digest()
                                        .integer(revision.datasetId())
                                        .integer(Objects.requireNonNullElse(revision.topology(), 0L))
                                        .integers(territory.members())
                                        .hex(),
                                key -> Compactness.of(revisions.shapes(revision), territory.members()))));
    }

    private List<Verdict> verdicts(Candidate candidate, ScoredPlan plan) {
        List<Verdict> verdicts = new ArrayList<>();
        try {
            verdicts.addAll(byProblem(candidate, () -> parameters(candidate)));
        } catch (BadInputException unfit) {
            verdicts.add(Verdict.unknown(
                    "problem", "The rules do not fit this revision of the data.", String.valueOf(unfit.getMessage())));
        }
        for (ScoreLimit limit : candidate.rules().limits()) {
            try {
                verdicts.add(limit.judge(plan));
            } catch (BadInputException unfit) {
                verdicts.add(Verdict.unknown(limit.score(), limit.sentence(), String.valueOf(unfit.getMessage())));
            }
        }
        return verdicts;
    }

    /** The parameters, which may bring a whole catalogue of files, are asked for only where they are rules. */
    private List<Verdict> byProblem(Candidate candidate, Supplier<ObjectNode> parameters) {
        Dataset dataset = candidate.revision().dataset();
        Content content = candidate.content();
        List<Bridge> bridges = content.features().bridges();
        String name = candidate.rules().problem();
        if (name == null) {
            return PlanRules.withoutProblem(dataset, content.plain(), bridges);
        }
        Problem<?> problem = Catalogue.named(name);
        if (problem.ruleParameters().isEmpty()) {
            return List.of(Verdict.unset(
                    "problem",
                    "Plans of " + problem.description().title() + " are checked only as the solver makes them.",
                    ""));
        }
        return Judge.verdicts(
                problem,
                dataset,
                parameters.get(),
                content.asStart(dataset),
                bridges,
                Budget.ofSeconds(JUDGING_SECONDS, 1));
    }

    private ObjectNode parameters(Candidate candidate) {
        return instances.withReferenced(
                Json.read(Objects.requireNonNullElse(candidate.rules().parameters(), "{}"), ObjectNode.class),
                candidate.revision());
    }

    private List<ScoreSection> scores(Candidate candidate, ScoredPlan plan, List<Subject> chosen) {
        if (!chosen.isEmpty()) {
            return ScoreCatalogue.score(plan, chosen);
        }
        ColumnRoles roles = ColumnRolesEntity.inForce(candidate.revision().datasetId());
        List<Subject> subjects = roles.subjects();
        VersionRef previous = roles.previous();
        if (previous != null) {
            subjects.add(new PreviousPlan(
                    title(previous),
                    versions.contentOn(previous.plan(), previous.version(), candidate.revision())
                            .plain()));
        }
        return ScoreCatalogue.subjects(plan.dataset(), subjects).stream()
                .map(subject -> section(plan, subject, candidate.revision()))
                .toList();
    }

    /** A map's units are the same in all revisions, so a version can be scored on votes that came after it. */
    private ScoreSection section(ScoredPlan plan, Subject subject, Revision own) {
        try {
            return ScoreCatalogue.section(plan, subject);
        } catch (BadInputException lacking) {
            Revision latest = revisions.latest(own.datasetId());
            try {
                return ScoreCatalogue.section(
                                plan.on(ColumnRoles.withLaterColumns(plan.dataset(), latest.dataset())), subject)
                        .noting("Its columns are from revision " + latest.number()
                                + " of the data, and this version is on revision " + own.number() + ".");
            } catch (BadInputException unfit) {
                return ScoreSection.failed(subject, String.valueOf(unfit.getMessage()));
            }
        }
    }

    static String title(VersionRef version) {
        return PlanEntity.require(version.plan()).name + ", version " + version.version();
    }
}
