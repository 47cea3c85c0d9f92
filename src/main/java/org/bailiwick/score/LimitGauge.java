package org.bailiwick.score;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;

/** Measures how far one plan after another is from keeping a limit. Two threads may measure at once. */
public final class LimitGauge {
    private final ScoreLimit limit;
    private final Score<?> score;
    private final Subject subject;
    private final Dataset dataset;
    private final List<Bridge> bridges;
    private final Roundness roundness;

    public LimitGauge(ScoreLimit limit, Dataset dataset, List<Bridge> bridges, Roundness roundness) {
        this.limit = limit;
        this.dataset = dataset;
        this.bridges = bridges;
        this.roundness = roundness;
        score = ScoreCatalogue.named(limit.score()).score();
        limit.requireRange();
        subject = limit.subject();
    }

    /** A limit that makes no sense, or whose score no plan of this dataset has, raises {@link BadInputException}. */
    public static void requireMeasurable(ScoreLimit limit, Dataset dataset, Roundness roundness) {
        Optional<String> obstacle = new LimitGauge(limit, dataset, List.of(), roundness).obstacle();
        if (obstacle.isPresent()) {
            throw new BadInputException("No plan can be held to the limit on " + limit.score() + ". " + obstacle.get()
                    + " Remove the limit.");
        }
    }

    /** What the dataset lacks shows in a plan of one district. Some scores of an election need more districts. */
    private Optional<String> obstacle() {
        if (limit.needsPolygons()) {
            return roundness.equals(Roundness.NONE) || !dataset.footprints().hasAreas()
                    ? Optional.of("It needs units with polygons.")
                    : Optional.empty();
        }
        Territory all = new Territory(
                "", Territory.NO_CENTER, IntStream.range(0, dataset.size()).toArray());
        Subject.Tally tally = tally(List.of(all));
        return subject.topic() == Topic.ELECTION
                ? tally.obstacle()
                : Optional.of(ScoreCatalogue.figure(score, tally))
                        .filter(Figure::isAbsent)
                        .map(Figure::remark);
    }

    /** 0 for a plan that keeps the limit, and otherwise its miss as a share of the limit; 1 where it has no score. */
    public double shortfall(List<Territory> plan) {
        Figure figure = ScoreCatalogue.figure(score, tally(plan));
        if (figure.isAbsent() || limit.holds(figure.value())) {
            return figure.isAbsent() ? 1 : 0;
        }
        Double max = limit.max();
        double bound = max != null && figure.value() > max ? max : Objects.requireNonNull(limit.min());
        return Math.abs(figure.value() - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }

    private Subject.Tally tally(List<Territory> plan) {
        return subject.tally(new ScoredPlan(dataset, plan, bridges, roundness::measure));
    }
}
