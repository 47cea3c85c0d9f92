package org.bailiwick.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElectionScoresTest {
    private static final Election BLUE_RED = new Election("", "a:b", "Blue", "Red");

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static Map<String, ScoreValue> scores(String a, String b) {
        return Plans.scores(Plans.ofVotes(numbers(a), numbers(b)), BLUE_RED);
    }

    @Test
    void packingOnePartyFavorsTheOther() {
        Map<String, ScoreValue> scores = scores("90 80 45 45 40", "10 20 55 55 60");

        assertThat(scores.get("seats").value()).isEqualTo(2);
        // Blue wastes 40 + 30 + 45 + 45 + 40 votes, and Red 10 + 20 + 5 + 5 + 10.
        assertThat(scores.get("efficiency-gap").value()).isCloseTo(150 / 500.0, within(1e-12));
        assertThat(scores.get("mean-median").value()).isCloseTo(0.6 - 0.45, within(1e-12));
        assertThat(scores.get("partisan-bias").value()).isCloseTo(0.1, within(1e-12));
        assertThat(scores.get("competitive").value()).isEqualTo(2);
        assertThat(scores.get("efficiency-gap").text()).isEqualTo("+30.00%");
        ScoreCatalogue.all().stream()
                .filter(entry -> entry.score().better() == Score.Better.NEARER_ZERO)
                .forEach(entry ->
                        assertThat(scores.get(entry.score().key()).remark()).isEqualTo("Favors Red."));
    }

    @Test
    void swappingThePartiesOnlyFlipsTheSigns() {
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int count = random.nextInt(1, 9);
            ScoredPlan plan = Plans.ofVotes(
                    Datasets.values(count, d -> random.nextInt(5)), Datasets.values(count, d -> random.nextInt(5)));
            Map<String, ScoreValue> scores = Plans.scores(plan, BLUE_RED);
            Map<String, ScoreValue> swapped = Plans.scores(plan, new Election("", "b:a", "Red", "Blue"));
            for (ScoreValue score : scores.values()) {
                ScoreValue other = swapped.get(score.key());
                if (score.value() == null) {
                    assertThat(other.value())
                            .as("%s, seed %d", score.key(), seed)
                            .isNull();
                    assertThat(score.remark()).isNotEmpty();
                } else if (ScoreCatalogue.named(score.key()).score().better() == Score.Better.NEARER_ZERO) {
                    assertThat(other.value())
                            .as("%s, seed %d", score.key(), seed)
                            .isCloseTo(-score.value(), within(1e-7));
                    assertThat(other.remark())
                            .as("%s, seed %d", score.key(), seed)
                            .isEqualTo(score.remark());
                }
            }
        }
    }

    @Test
    void theCurveHasTheSeatsThatASwingGives() {
        for (long seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] a = random.doubles(7, 10, 90).toArray();
            double[] b = random.doubles(7, 10, 90).toArray();
            Map<String, ScoreValue> scores = Plans.scores(Plans.ofVotes(a, b), BLUE_RED);
            double target = random.nextDouble(0.25, 0.75);
            double swing = target - scores.get("vote-share").value();
            double drawn = scores.get("seats").detail().rows().stream()
                    .filter(row -> row.cells().get(0).number() <= 100 * target)
                    .reduce((first, last) -> last)
                    .orElseThrow()
                    .cells()
                    .get(1)
                    .number();
            assertThat(drawn)
                    .as("seed %d", seed)
                    .isEqualTo(IntStream.range(0, 7)
                            .filter(d -> a[d] / (a[d] + b[d]) + swing > 0.5)
                            .count());
        }
    }

    @Test
    void anUndefinedScoreIsAbsentWithItsReason() {
        ScoreValue declination = scores("60 70", "40 30").get("declination");

        assertThat(declination.value()).isNull();
        assertThat(declination.remark()).isEqualTo("No district is won by Red.");
        assertThat(scores("0 0", "0 0").values())
                .allMatch(score -> score.value() == null && score.remark().equals("No district has votes."));
    }

    @Test
    void aDistrictWithoutVotesIsLeftOutAndNamed() {
        ScoreSection section = ScoreCatalogue.section(Plans.ofVotes(numbers("60 0 30"), numbers("40 0 0")), BLUE_RED);

        assertThat(section.columns().get(0).texts()).containsExactly("60.00%", "", "100.00%");
        assertThat(String.join(" ", section.notes()))
                .contains("no votes: 1.", "One party has no votes in 2.", "With 2 districts");
    }

    @Test
    void aMissingCountIsAnErrorThatNamesTheUnits() {
        assertThatThrownBy(() -> scores("60 NaN -1", "40 30 1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("\"a\"", "v1 and v2");
    }

    @Test
    void aCompositeIsTheMeanOfItsElectionsWhateverTheirColumnsAreCalled() {
        Dataset map = Plans.row(
                numbers("1 1"),
                new Column.Numbers("16-20:D", numbers("10 60")),
                new Column.Numbers("16-20:R", numbers("30 40")),
                new Column.Numbers("D+", numbers("200 0")),
                new Column.Numbers("R+", numbers("160 100")));
        Election mean = Election.of("16-20:D+D+:16-20:R+R+@3%");
        ScoredPlan plan = Plans.of(map, Plans.districts(2, 0, 1));

        assertThat(ScoreCatalogue.section(plan, mean).columns().get(0).values()).containsExactly(0.525, 0.3);
        assertThat(Plans.scores(plan, mean).get("competitive").remark()).isEqualTo("From 47% to 53%.");
        assertThat(mean.parts(map)).extracting(Election::of).containsExactly("16-20:D:16-20:R@3%", "D+:R+@3%");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a | two columns",
                "a:c | \"c\" is no column",
                "a:a | of its own",
                "a+population:b | of its own",
                "a:b@60% | at most 50%"
            })
    void refusesColumnsThatAreNoElection(String columns, String words) {
        assertThatThrownBy(() -> Plans.scores(Plans.ofVotes(numbers("1"), numbers("2")), Election.of(columns)))
                .hasMessageContaining(words);
    }
}
