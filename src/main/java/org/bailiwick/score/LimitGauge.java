package org.bailiwick.score;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.bailiwick.geo.Compactness;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.jspecify.annotations.Nullable;

/** Measures how far one plan after another is from keeping a limit. Two threads may measure at once. */
public final class LimitGauge {
    /** Less than a whole step, so that a plan that misses the limit never seems to keep it. */
    private static final double MOST_CREDIT = 0.9;

    private static final int PLANS_REMEMBERED = 32;

    private final ScoreLimit limit;
    private final Score<?> score;
    private final Subject subject;
    private final Dataset dataset;
    private final List<Bridge> bridges;
    private final Roundness roundness;
    private final @Nullable ShareCount count;
    private final Map<IntBuffer, Compactness> measured = new ConcurrentHashMap<>();
    private final AtomicLong unitsMeasured = new AtomicLong();

    public LimitGauge(ScoreLimit limit, Dataset dataset, List<Bridge> bridges, Roundness roundness) {
        this.limit = limit;
        this.bridges = bridges;
        this.roundness = roundness;
        score = ScoreCatalogue.named(limit.score()).score();
        limit.requireRange();
        subject = limit.subject();
        this.dataset = subject.of() == null ? withPeopleOnly(dataset) : dataset;
        count = subject instanceof Election election && score.equals(ElectionScores.SEATS)
                ? election.count(dataset, ShareBand.MAJORITY)
                : ShareCount.of(limit, dataset).orElse(null);
    }

    /** With a column of counties, its splits would be counted for every plan. */
    private static Dataset withPeopleOnly(Dataset dataset) {
        String people = dataset.vertices().population();
        return dataset.withColumns(
                people == null ? List.of() : List.of(dataset.requireColumn(people, "population")), people);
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
        boolean isAbove = max != null && figure.value() > max;
        double bound = Objects.requireNonNull(isAbove ? max : limit.min());
        double miss = Math.abs(figure.value() - bound);
        if (count != null) {
            miss -= Math.min(1, miss) * nearness(count, plan, isAbove);
        } else if (figure.parts().length > 0 && isAbove != (score.better() == Score.Better.HIGHER)) {
            // The worst district alone would hide what the others gain.
            miss = Arrays.stream(figure.parts())
                    .map(part -> isAbove ? part - bound : bound - part)
                    .filter(beyond -> beyond > 0)
                    .sum();
        }
        return miss / (bound == 0 ? 1 : Math.abs(bound));
    }

    /** A count moves in steps, so a plan is credited part of one for the district that is nearest to changing it. */
    private static double nearness(ShareCount count, List<Territory> plan, boolean isAbove) {
        double margin = count.shares(plan, isAbove)
                .map(count.band()::margin)
                .findFirst()
                .orElse(1.0);
        return MOST_CREDIT * Math.max(0, 1 - 2 * margin);
    }

    private Subject.Tally tally(List<Territory> plan) {
        return subject.tally(ScoredPlan.of(dataset, plan, bridges, this::measure));
    }

    /** Polygons are slow to measure, and from one plan to the next most districts stay the same. */
    private Compactness measure(Territory district) {
        IntBuffer members = IntBuffer.wrap(district.members());
        Compactness known = measured.get(members);
        if (known == null) {
            known = roundness.measure(district);
            if (unitsMeasured.addAndGet(district.members().length) > (long) PLANS_REMEMBERED * dataset.size()) {
                measured.clear();
                unitsMeasured.set(0);
            }
            measured.put(members, known);
        }
        return known;
    }
}
