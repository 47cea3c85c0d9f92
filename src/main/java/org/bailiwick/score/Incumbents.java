package org.bailiwick.score;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Center;
import org.bailiwick.model.Report;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** Where the holders of the seats live. Several may live in one unit. */
public record Incumbents(List<Center> homes) implements Subject {
    static final Score<Homes> DISPLACED = new Score<>(
            "incumbents-displaced",
            "Incumbents displaced",
            ScoreUnit.COUNT,
            Score.Better.LOWER,
            "The incumbents who cannot all keep a seat, because they share a district or live in none",
            Homes.class,
            Homes::displaced);

    static final Score<Homes> PAIRED = new Score<>(
            "paired-districts",
            "Districts with several",
            ScoreUnit.COUNT,
            Score.Better.LOWER,
            "The districts in which two or more incumbents live",
            Homes.class,
            homes -> homes.districtsWhere(count -> count > 1));

    static final Score<Homes> OPEN = new Score<>(
            "open-districts",
            "Districts with none",
            ScoreUnit.COUNT,
            Score.Better.NEITHER,
            "The districts in which no incumbent lives",
            Homes.class,
            homes -> homes.districtsWhere(count -> count == 0));

    /** @param byDistrict indices into {@code units} and {@code names} */
    record Homes(ScoredPlan plan, int[] units, List<String> names, int[][] byDistrict) implements Tally {
        @Override
        public Optional<String> obstacle() {
            return plan.overlaps() ? Optional.of(ScoredPlan.OVERLAP) : Optional.empty();
        }

        private Figure displaced() {
            List<Report.Row> rows = IntStream.range(0, byDistrict.length)
                    .filter(d -> byDistrict[d].length > 1)
                    .mapToObj(d -> new Report.Row(
                            List.of(
                                    Report.Cell.of(plan.name(d)),
                                    Report.Cell.of(Words.list(IntStream.of(byDistrict[d])
                                            .mapToObj(names::get)
                                            .toList()))),
                            IntStream.of(byDistrict[d])
                                    .map(i -> units[i])
                                    .distinct()
                                    .toArray(),
                            new int[0]))
                    .toList();
            return Figure.of(units.length
                            - plan.names(d -> byDistrict[d].length > 0).size())
                    .byTerritory(
                            "Incumbents",
                            ScoreUnit.COUNT,
                            Stream.of(byDistrict)
                                    .mapToDouble(some -> some.length)
                                    .toArray())
                    .detail(new Report(
                            "The incumbents who share a district.", List.of("District", "Incumbents"), rows, null));
        }

        private Figure districtsWhere(IntPredicate holds) {
            IntPredicate chosen = d -> holds.test(byDistrict[d].length);
            return Figure.of(plan.names(chosen).size()).remark(plan.listed(chosen));
        }
    }

    @Override
    public Topic topic() {
        return Topic.INCUMBENTS;
    }

    @Override
    public @Nullable String of() {
        return null;
    }

    @Override
    public String title() {
        return "Incumbents";
    }

    @Override
    public Tally tally(ScoredPlan plan) {
        int[] units = homes.stream()
                .mapToInt(home -> plan.dataset().require(home.vertex(), "home of an incumbent"))
                .toArray();
        List<String> names = IntStream.range(0, units.length)
                .mapToObj(i -> Objects.requireNonNullElse(
                        homes.get(i).name(), plan.dataset().label(units[i])))
                .toList();
        return new Homes(
                plan,
                units,
                names,
                Groups.of(IntStream.of(units).map(v -> plan.labels()[v]).toArray(), plan.size()));
    }
}
