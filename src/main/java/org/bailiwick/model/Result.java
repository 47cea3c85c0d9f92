package org.bailiwick.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a solver answers. Lists that do not apply to the problem are empty.
 *
 * @param objective present exactly when there is a plan
 * @param objectiveLabel what the objective measures, such as "Inertia (people × km²)"
 * @param bound a proven limit on the best possible objective, where one is known
 * @param reason why there is no plan, naming the cause or what to try; empty when there is one
 * @param method how the answer was found and proven, in a phrase
 * @param steps the search steps completed, which reproduce this result with the same seed; 0 when none were counted
 * @param ranking what the search minimized, most important first, by which plans of one request are compared; empty
 *     when that is the objective alone
 * @param certificate the checked argument for the status; empty where the status rests on the solver's search
 * @param alternatives other plans worth a look
 * @param linkLoads the links that carry something while all computers read at once
 * @param copies where the files of a catalogue are placed
 */
public record Result(
        Status status,
        OptionalDouble objective,
        String objectiveLabel,
        OptionalDouble bound,
        String reason,
        String method,
        long steps,
        List<Territory> territories,
        List<Site> sites,
        List<Span> spans,
        List<Bridge> bridges,
        List<Finding> findings,
        List<Measure> measures,
        List<Suggestion> suggestions,
        List<Double> ranking,
        Optional<Certificate> certificate,
        List<Alternative> alternatives,
        List<LinkLoad> linkLoads,
        Optional<FileCopies> copies) {

    public Result {
        if (status.hasPlan() != objective.isPresent() || status.hasPlan() != reason.isEmpty()) {
            throw new IllegalArgumentException("A plan needs an objective, and its absence needs a reason");
        }
    }

    /** A result without a ranking, a certificate, alternatives, loads or copies. */
    public Result(
            Status status,
            OptionalDouble objective,
            String objectiveLabel,
            OptionalDouble bound,
            String reason,
            String method,
            long steps,
            List<Territory> territories,
            List<Site> sites,
            List<Span> spans,
            List<Bridge> bridges,
            List<Finding> findings,
            List<Measure> measures,
            List<Suggestion> suggestions) {
        this(
                status,
                objective,
                objectiveLabel,
                bound,
                reason,
                method,
                steps,
                territories,
                sites,
                spans,
                bridges,
                findings,
                measures,
                suggestions,
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty());
    }

    public static Builder optimal(double objective, String objectiveLabel) {
        return new Builder(Status.OPTIMAL, OptionalDouble.of(objective), objectiveLabel, "").bound(objective);
    }

    public static Builder feasible(double objective, String objectiveLabel) {
        return new Builder(Status.FEASIBLE, OptionalDouble.of(objective), objectiveLabel, "");
    }

    public static Builder infeasible(String reason) {
        return new Builder(Status.INFEASIBLE, OptionalDouble.empty(), "", reason);
    }

    public static Builder unknown(String reason) {
        return new Builder(Status.UNKNOWN, OptionalDouble.empty(), "", reason);
    }

    /** The most by which the best possible objective can differ from this one, as a fraction of this one. */
    public OptionalDouble gap() {
        if (objective.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double difference = Math.abs(objective.getAsDouble() - bound.getAsDouble());
        double gap = difference == 0 ? 0 : difference / Math.abs(objective.getAsDouble());
        return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
    }

    /** The territory that a finding is about, if it is about one. */
    public Optional<Territory> territoryOf(Finding finding) {
        int index = finding.territory();
        return index >= 0 && index < territories.size() ? Optional.of(territories.get(index)) : Optional.empty();
    }

    public Builder toBuilder() {
        Builder copy = new Builder(status, objective, objectiveLabel, reason);
        copy.bound = bound;
        copy.certificate = certificate;
        copy.copies = copies;
        return copy.alternatives(alternatives)
                .linkLoads(linkLoads)
                .method(method)
                .steps(steps)
                .ranking(ranking)
                .territories(territories)
                .sites(sites)
                .spans(spans)
                .bridges(bridges)
                .addFindings(findings)
                .addMeasures(measures)
                .addSuggestions(suggestions);
    }

    /** Collects the parts of a result that apply. */
    public static final class Builder {
        private Status status;
        private final OptionalDouble objective;
        private final String objectiveLabel;
        private String reason;
        private OptionalDouble bound = OptionalDouble.empty();
        private String method = "";
        private long steps;
        private List<Double> ranking = List.of();
        private Optional<Certificate> certificate = Optional.empty();
        private List<Alternative> alternatives = List.of();
        private List<LinkLoad> linkLoads = List.of();
        private Optional<FileCopies> copies = Optional.empty();
        private List<Territory> territories = List.of();
        private List<Site> sites = List.of();
        private List<Span> spans = List.of();
        private List<Bridge> bridges = List.of();
        private final List<Finding> findings = new ArrayList<>();
        private final List<Measure> measures = new ArrayList<>();
        private final List<Suggestion> suggestions = new ArrayList<>();

        private Builder(Status status, OptionalDouble objective, String objectiveLabel, String reason) {
            this.status = status;
            this.objective = objective;
            this.objectiveLabel = objectiveLabel;
            this.reason = reason;
        }

        /** A value that is not finite stands for no bound. */
        public Builder bound(double value) {
            bound = Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
            return this;
        }

        public Builder method(String value) {
            method = value;
            return this;
        }

        public Builder steps(long value) {
            steps = value;
            return this;
        }

        public Builder ranking(List<Double> value) {
            ranking = List.copyOf(value);
            return this;
        }

        public Builder certificate(Certificate value) {
            certificate = Optional.of(value);
            return this;
        }

        /** Makes this a valid plan of which nothing is proven, with neither bound nor certificate. */
        public Builder unproven() {
            status = Status.FEASIBLE;
            bound = OptionalDouble.empty();
            certificate = Optional.empty();
            return this;
        }

        /** For a result without a plan. */
        public Builder reason(String value) {
            reason = value;
            return this;
        }

        public Builder alternatives(List<Alternative> value) {
            alternatives = List.copyOf(value);
            return this;
        }

        public Builder linkLoads(List<LinkLoad> value) {
            linkLoads = List.copyOf(value);
            return this;
        }

        public Builder copies(FileCopies value) {
            copies = Optional.of(value);
            return this;
        }

        public Builder territories(List<Territory> value) {
            territories = List.copyOf(value);
            return this;
        }

        public Builder sites(List<? extends Site> value) {
            sites = List.copyOf(value);
            return this;
        }

        public Builder spans(List<Span> value) {
            spans = List.copyOf(value);
            return this;
        }

        public Builder bridges(List<Bridge> value) {
            bridges = List.copyOf(value);
            return this;
        }

        public Builder addFindings(List<Finding> more) {
            findings.addAll(more);
            return this;
        }

        public Builder addMeasures(List<Measure> more) {
            measures.addAll(more);
            return this;
        }

        public Builder addSuggestions(List<Suggestion> more) {
            suggestions.addAll(more);
            return this;
        }

        public Result build() {
            return new Result(
                    status,
                    objective,
                    objectiveLabel,
                    bound,
                    reason,
                    method,
                    steps,
                    territories,
                    sites,
                    spans,
                    bridges,
                    List.copyOf(findings),
                    List.copyOf(measures),
                    List.copyOf(suggestions),
                    ranking,
                    certificate,
                    alternatives,
                    linkLoads,
                    copies);
        }
    }
}
