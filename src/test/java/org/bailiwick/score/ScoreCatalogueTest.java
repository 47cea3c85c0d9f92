package org.bailiwick.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Report;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreCatalogueTest {
    private static final double[] PEOPLE = {10, 10, 0, 30, 20, 30};

    private final Dataset map = Plans.row(
            PEOPLE,
            new Column.Texts("county", List.of("A", "A", "A", "B", "B", "")),
            new Column.Numbers("group", new double[] {5, 5, 0, 12, 11, 30}));

    /** The populations are 20, 30 and 50. */
    private final ScoredPlan plan = Plans.of(map, Plans.districts(3, 0, 0, 1, 1, 2, 2));

    @Test
    void everyScoreHasAKeyOfItsOwnAndOneSentence() {
        assertThat(ScoreCatalogue.all())
                .extracting(entry -> entry.score().key())
                .doesNotHaveDuplicates()
                .allMatch(key -> key.matches("[a-z0-9-]+"));
        assertThat(ScoreCatalogue.all())
                .extracting(entry -> entry.score().sentence())
                .allMatch(sentence -> sentence.matches("[A-Z][^.]+; [^.]+\\."));
    }

    @Test
    void peopleOverAndUnder() {
        Map<String, ScoreValue> scores = Plans.scores(plan, PopulationScores.SUBJECT);

        assertThat(scores.get("population-range").value()).isCloseTo(0.9, within(1e-12));
        assertThat(List.of(
                        scores.get("people-over").text(),
                        scores.get("people-over").remark()))
                .containsExactly("16.67", "District 2.");
        assertThat(List.of(
                        scores.get("people-under").text(),
                        scores.get("people-under").remark()))
                .containsExactly("13.33", "District 0.");
    }

    @Test
    void exactlyHalfIsNoMajorityButExactlyFortyPercentCounts() {
        Map<String, ScoreValue> scores = Plans.scores(plan, GroupShare.of("group/population@50%"));

        assertThat(scores.get("majority-districts").remark()).isEqualTo("District 2.");
        assertThat(scores.get("districts-from-40").value()).isEqualTo(3);
        assertThat(scores.get("opportunity-districts").value()).isEqualTo(2);
        assertThat(Plans.scores(plan, GroupShare.of("population-group/population"))
                        .get("highest-share")
                        .text())
                .isEqualTo("60.00%");
        assertThatThrownBy(() -> Plans.scores(plan, GroupShare.of("group-population/population")))
                .hasMessageContaining("More is taken away");
    }

    @Test
    void aPartWithoutPeopleSplitsNothingAndABlankIsNoCounty() {
        Map<String, ScoreValue> scores = Plans.scores(plan, new RegionColumn("county"));

        assertThat(scores.get("counties-split").value()).isEqualTo(1);
        assertThat(scores.get("county-pieces").value()).isEqualTo(3);
        Report.Row split = scores.get("counties-split").detail().rows().get(0);
        assertThat(split.cells()).extracting(Report.Cell::text).containsExactly("B", "1 (60.00%), 2 (40.00%)");
        assertThat(split.vertices()).containsExactly(4);
    }

    @Test
    void incumbentsMayShareAUnit() {
        Map<String, ScoreValue> scores = Plans.scores(
                plan,
                new Incumbents(Stream.of("v0", "v0", "v1", "v5")
                        .map(id -> new Center(id, null, null, null, null))
                        .toList()));

        assertThat(scores.get("incumbents-displaced").value()).isEqualTo(2);
        assertThat(scores.get("paired-districts").remark()).isEqualTo("District 0.");
        assertThat(scores.get("open-districts").remark()).isEqualTo("District 1.");
    }

    @Test
    void coreRetentionIsThatOfTheBestRenumbering() {
        int[][] renumberings = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
        for (long seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] people = Datasets.values(9, v -> random.nextInt(1, 20));
            int[] before = random.ints(9, 0, 3).toArray();
            int[] after = random.ints(9, -1, 3).toArray();
            double most = Stream.of(renumberings)
                    .mapToDouble(names -> IntStream.range(0, 9)
                            .filter(v -> names[before[v]] == after[v])
                            .mapToDouble(v -> people[v])
                            .sum())
                    .max()
                    .orElseThrow();
            Map<String, ScoreValue> scores = Plans.scores(
                    Plans.of(Plans.row(people), Plans.districts(3, after)),
                    new PreviousPlan("old", Plans.districts(3, before)));

            assertThat(scores.get("core-retention").value())
                    .as("seed %d", seed)
                    .isCloseTo(most / DoubleStream.of(people).sum(), within(1e-12));
        }
    }

    @Test
    void everyScoreOfAnOddPlanHasAValueOrAReason() {
        Territory all = new Territory("all", Territory.NO_CENTER, new int[] {0, 1, 2, 3, 4, 5});
        List<Subject> subjects = List.of(
                Election.of("group:population"),
                GroupShare.of("group/population"),
                new PreviousPlan("old", plan.territories()),
                new Incumbents(List.of(new Center("v0", null, null, null, null))));
        List<List<Territory>> plans = List.of(
                List.of(),
                Plans.districts(2),
                Plans.districts(2, -1, -1, 0),
                List.of(all),
                List.of(all, all.named("again")));
        for (Dataset dataset : List.of(map, map.withColumns(map.vertices().columns(), null))) {
            for (List<Territory> districts : plans) {
                assertThat(ScoreCatalogue.score(Plans.of(dataset, districts), subjects))
                        .flatExtracting(ScoreSection::scores)
                        .hasSameSizeAs(ScoreCatalogue.all())
                        .allMatch(score ->
                                score.value() == null ? !score.remark().isEmpty() : Double.isFinite(score.value()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max-deviation=..50%                    | KEPT    | 0
            max-deviation=..30%                    | BROKEN  | 2
            county-splits(county)=..0              | BROKEN  | 1
            majority-districts(group/population)=1.. | KEPT  | 0
            majority-districts(group/population)=2.. | BROKEN | 0
            reock=0.2..                            | UNKNOWN | 0
            """)
    void aLimitOnAScoreIsARule(String limit, Verdict.Standing standing, int faults) {
        Verdict verdict = ScoreLimit.parse(limit).judge(plan);

        assertThat(verdict.standing()).isEqualTo(standing);
        assertThat(verdict.faults()).hasSize(faults);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spread<3",
                "spread=..",
                "spread=3..2",
                "spread(county)=..2",
                "seats=1..",
                "fairness=1..",
                "core-retention=50%.."
            })
    void aLimitThatMakesNoSenseIsRefused(String limit) {
        assertThatThrownBy(() -> ScoreLimit.parse(limit).judge(plan)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E_20_PRES_Rep E_20_PRES_Dem E_20_PRES_Total         | E_20_PRES_Dem:E_20_PRES_Rep
            datasets.E_20_GOV.Dem datasets.E_20_GOV.Rep         | datasets.E_20_GOV.Dem:datasets.E_20_GOV.Rep
            REP_VOTES DEM_VOTES                                 | DEM_VOTES:REP_VOTES
            GOV18D GOV18R TOTPOP20R                             | GOV18D:GOV18R
            G20PRERTRU G20PREDBID G20PRELJOR                    | G20PREDBID:G20PRERTRU
            pre_20_dem_bid pre_20_rep_tru d_2020 r_2020         | pre_20_dem_bid:pre_20_rep_tru
            G20USSDONE G20USSDTWO G20USSRONE                    |
            V_20_CVAP_Total V_20_VAP_Total V_20_VAP_Black       | V_20_VAP_Black/V_20_VAP_Total
            TOTAL_VAP WHITE_VAP                                 | TOTAL_VAP-WHITE_VAP/TOTAL_VAP
            vap pop vap_hisp pop_hisp                           | vap_hisp/vap
            VAP20 BVAP20 HCVAP20                                | BVAP20/VAP20
            P0030001 P0040001 P0040002 P0010004                 | P0040002/P0040001
            P3_001N P3_004N                                     | P3_004N/P3_001N
            """)
    void namesSuggestRoles(String columns, String suggested) {
        RoleSuggestions names = new RoleSuggestions(Plans.row(
                PEOPLE,
                Stream.of(columns.split(" "))
                        .map(name -> new Column.Numbers(name, PEOPLE))
                        .toArray(Column[]::new)));

        assertThat(Stream.concat(names.elections().stream(), names.shares().stream())
                        .map(Subject::of))
                .containsExactlyElementsOf(Stream.ofNullable(suggested).toList());
    }

    @Test
    void groupsOfSeveralYearsAreToldApart() {
        Column[] columns = Stream.of(
                        "V_10_VAP_Total", "V_10_VAP_Black", "V_20_VAP_Total", "V_20_VAP_Black", "V_20_VAP_Asian")
                .map(name -> new Column.Numbers(name, PEOPLE))
                .toArray(Column[]::new);

        assertThat(new RoleSuggestions(Plans.row(PEOPLE, columns)).shares())
                .extracting(GroupShare::name)
                .containsExactly("Black adults (10 VAP)", "Black adults (20 VAP)", "Asian adults");
    }
}
