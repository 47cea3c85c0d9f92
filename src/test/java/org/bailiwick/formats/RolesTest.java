package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TableJoin;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.PlanScores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Evidence or a question, for the ids, names, populations and districts. In the tables, "/" ends a line. */
class RolesTest {
    private static final String WARDS = "OBJECTID,WARD_NO,TITLE/1,3,Ash/2,1,Elm/3,4,Fir/4,2,Oak";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FID,KREIS/0,05111/1,05112/2,05113| KREIS",
                "id,PRECINCT/1,7/2,5/3,6| PRECINCT",
                "OBJECTID_1,wijk/4,12/9,11/11,13| wijk",
                "OBJECTID,NAME,VAP/1,Ash,310/2,Elm,77/3,Fir,1200| OBJECTID",
                "id,rank/1,2/2,3/3,1| id",
                "id,code/17,A1/4,A2/9,A3| id"
            })
    void aCodeIdentifiesBeforeARowCounter(String fields, String id) {
        assertThat(map(fields).options().get(ReadOption.ID)).contains(id);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ward,pop/1,10/2,20/3,30/4,40",
                "code,pop/1,10/2,20/3,30/4,40",
                "OBJECTID,pop/1,30/2,10/3,40/4,20",
                "OBJECTID,WARD_NO,pop/1,1,10/2,2,20/3,3,30/4,4,40",
                "id,place,pop/1,Elm,10/2,Oak,20/3,Ash,30/4,Fir,40",
                "id,place,pop/1,Oak,20/2,Fir,40/3,Elm,10/4,Ash,30"
            })
    void aTableIsJoinedByTheKeyThatItMeans(String table) {
        assertThat(map(WARDS, joining(table)).dataset().populations(null)).containsExactly(30, 10, 40, 20);
    }

    @Test
    void aDatasetThatWasStoredByItsRowNumbersIsStillJoinedByItsCodes() {
        Imported stored = map(WARDS, ReadOptions.NONE.with(ReadOption.ID, "OBJECTID"));
        TableJoin.Joined joined =
                TableJoin.join(stored.dataset(), table("Ward,pop/1,10/2,20/3,30/4,40"), ReadOptions.NONE);
        assertThat(joined.dataset().populations(null)).containsExactly(30, 10, 40, 20);
        assertThat(TestFiles.text(joined.notices())).contains("\"WARD_NO\" holds the values of \"Ward\"");
    }

    @Test
    void twoNumberingsThatMatchAlikeAreAskedAbout() {
        String fields = "NEW_NO,OLD_NO/2,3/3,1/1,2";
        ReadOptions options = joining("ward,pop/1,10/2,20/3,30");
        assertThat(asked(() -> map(fields, options)).choices()).containsExactly("NEW_NO", "OLD_NO");
        assertThat(map(fields, options.with(ReadOption.JOIN_ON, "OLD_NO"))
                        .dataset()
                        .populations(null))
                .containsExactly(30, 10, 20);
    }

    @Test
    void aTablesOwnRowNumbersAreNoJoin() {
        assertThat(asked(() -> map(WARDS, joining("OBJECTID,GSS,pop/1,E51,10/2,E52,20/3,E53,30/4,E54,40")))
                        .option())
                .isEqualTo("joinId");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aPlanFollowsTheNumberingUnderWhichItsDistrictsHangTogether(int key) {
        List<Integer> wards =
                new ArrayList<>(IntStream.rangeClosed(1, 60).boxed().toList());
        Collections.shuffle(wards, new Random(1));
        Imported map = map("OBJECTID,WARD_NO/" + lines(60, row -> (row + 1) + "," + wards.get(row)));
        ImportedPlan plan = plan(
                map,
                "id,district/" + lines(60, row -> (key == 0 ? row + 1 : wards.get(row)) + "," + (1 + row / 20)),
                ReadOptions.NONE);
        assertThat(plan.territories().get(0).members())
                .isEqualTo(IntStream.range(0, 20).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,population,pop2010/a,100,90/b,200,230| population",
                "id,TOTPOP,POP65/a,100,9/b,200,23| TOTPOP",
                "id,datasets.T_10_CENS.Total,datasets.T_20_CENS.Total/a,90,100/b,190,200| datasets.T_20_CENS.Total",
                "id,TOTPOP,datasets.T_20_CENS.Total/a,90,100/b,190,200| TOTPOP",
                "id,POP20,P0010001/a,100,100/b,200,200| P0010001",
                "id,POP_EST_2022,VAP/a,100,70/b,200,150| POP_EST_2022"
            })
    void takesTheOnlyTotal(String fields, String population) {
        assertThat(map(fields).dataset().vertices().population()).isEqualTo(population);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TOTPOP,POP20", "POP10,P0010001", "population,POP_EST_2023", "POP2011,TOTPOP21"})
    void asksBetweenTotalsThatDiffer(String headers) {
        Question question = asked(() -> map("id," + headers + "/a,100,104/b,200,197"));
        assertThat(question.choices()).containsExactlyInAnyOrder(headers.split(","));
        assertThat(question.candidates())
                .flatMap(BadInputException.Candidate::samples)
                .contains("100", "197");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"id,Insgesamt/a,1000/b,2100", "id,2021,men/a,104,50/b,197,99", "id,Zensus,men/a,104,50/b,197,99"
            })
    void asksWhetherAJoinedCountReplacesTheMaps(String table) {
        assertThat(asked(() -> map("id,POP10/a,100/b,200", joining(table))).choices())
                .containsExactly(table.split("[,/]")[1], "POP10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,dem,rep/a,30,20/b,70,60", "id,pupils/a,12/b,31", "id,median_income/a,41000/b,52000"})
    void keepsTheMapsPopulationBesideOtherAmountsAndSaysSo(String table) {
        Imported map = map("id,POP10/a,100/b,200", joining(table));
        assertThat(map.dataset().populations(null)).containsExactly(100, 200);
        assertThat(TestFiles.text(map.notices())).contains("still the map's \"POP10\"");
    }

    @Test
    void aJoinOfVotesDoesNotSettleWhichCensusCounts() {
        assertThat(asked(() -> map("id,POP10,POP20/a,100,104/b,200,197", joining("id,dem/a,30/b,70")))
                        .choices())
                .containsExactly("POP10", "POP20", "dem");
    }

    @ParameterizedTest
    @CsvSource({"repeat,100", "sum,200"})
    void piecesOfAUnitBecomeOneWhenTheUserSaysHow(String rule, double people) {
        String fields = "FID,PCT,TOTPOP,Shape_Area/0,A,100,1.5/1,B,250,1/2,A,100,0.5/3,C,300,1";
        assertThat(asked(() -> map(fields)).option()).isEqualTo("pieces");
        Imported map = map(fields, ReadOptions.NONE.with(ReadOption.PIECES, rule));
        assertThat(map.dataset().vertices().ids()).containsExactly("A", "B", "C");
        assertThat(map.dataset().populations(null)).containsExactly(people, 250, 300);
        assertThat(map.dataset().numbers("Shape_Area", "area")).containsExactly(2, 1, 1);
        assertThat(map.dataset().graph().degree(0)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FID,PCT,TOTPOP/0,A,100/1,B,250/2,A,70/3,C,300",
                "FID,PCT,TOTPOP/0,A,0/1,B,250/2,A,0/3,C,300",
                "FID,COUNTY_ID,TOTPOP/0,A,100/1,A,100/2,B,100/3,B,100"
            })
    void rowsThatCountNobodyTwiceStayUnits(String fields) {
        assertThat(map(fields).dataset().size()).isEqualTo(4);
    }

    @Test
    void showsEachRoleWithItsValues() {
        assertThat(map("id,NAME_1,NAME_2,pop/a,North,Ash,1/b,North,Elm,2/c,South,Fir,3/d,South,Oak,4")
                        .roles())
                .extracting((FilledRole role) -> role.option() + " " + role.field() + " " + role.samples())
                .contains("id id [a, b, c]", "nameField NAME_2 [Ash, Elm, Fir]", "population pop [1, 2, 3]");
    }

    @ParameterizedTest
    @CsvSource({"DBUID,-79.4,43.7,false", "code,-106.6,35.1,true", "GEOID,10,50,true"})
    void countiesComeOnlyFromCodesOfTheUnitedStates(String header, double lon, double lat, boolean derived) {
        Imported map = TestFiles.load(layer(header + "/35001000100/35001000200", lon, lat), ReadOptions.NONE);
        assertThat(PlanScores.countyColumn(map.dataset()).isPresent()).isEqualTo(derived);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,CD,SLDU/a,1,1/b,1,2/c,2,2/d,2,1| CD SLDU",
                "id,district,new_district/a,1,1/b,1,2/c,2,2/d,2,1| district new_district",
                "id,region,proposal/a,1,1/b,1,2/c,2,2/d,2,1| region proposal"
            })
    void asksBetweenPlansInOneFile(String table, String choices) {
        Imported map = map("id/a/b/c/d");
        assertThat(asked(() -> plan(map, table, ReadOptions.NONE)).choices()).containsExactly(choices.split(" "));
        ImportedPlan chosen = plan(map, table, ReadOptions.NONE.with(ReadOption.DISTRICT_FIELD, choices.split(" ")[1]));
        assertThat(chosen.territories().get(0).members()).containsExactly(0, 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,district,district_name/a,1,West/b,1,West/c,2,East/d,2,East",
                "id,old_district,district/a,1,1/b,2,1/c,2,2/d,1,2",
                "id,county,zone,pop/a,x,1,5/b,y,1,5/c,y,2,7/d,x,2,8",
                "ward,team/a,1/b,1/c,2/d,2",
                ",id,team/0,a,1/1,b,1/2,c,2/3,d,2"
            })
    void findsTheDistrictsWithoutAsking(String table) {
        assertThat(plan(map("id/a/b/c/d"), table, ReadOptions.NONE)
                        .territories()
                        .get(0)
                        .members())
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UNASSIGNED", "(none)", "Not assigned", "-1", "ZZZZZZ", "<NA>"})
    void aWordForNothingIsNoDistrict(String word) {
        Imported map = map("id/a/b/c");
        String table = "id,district/a,1/b," + word + "/c,2";
        assertThat(plan(map, table, ReadOptions.NONE).territories()).hasSize(2);
        assertThat(plan(map, table, ReadOptions.NONE.with(ReadOption.UNASSIGNED, "blank"))
                        .territories())
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\":1,\"b\":1,\"c\":2}",
                "zone,WKT/1,\"POLYGON((9 49,10.02 49,10.02 51,9 51,9 49))\"/2,\"POLYGON((11 49,10.02 49,10.02 51,11 51,11 49))\""
            })
    void aPlanMayBeJsonOrPolygonsInATable(String text) {
        assertThat(plan(map("id/a/b/c"), text, ReadOptions.NONE).territories())
                .extracting(territory -> territory.name() + Arrays.toString(territory.members()))
                .containsExactly("1[0, 1]", "2[2]");
    }

    @Test
    void districtZeroIsJudgedByItsShapeAndItsPeople() {
        Imported map = map("id,pop/a,1/b,50/c,49/d,2");
        assertThat(plan(map, "id,district/a,0/b,0/c,1/d,1", ReadOptions.NONE).notices())
                .isEmpty();
        String leftOver = "id,district/a,0/b,1/c,2/d,0";
        assertThat(asked(() -> plan(map, leftOver, ReadOptions.NONE)).choices()).containsExactly("0", "blank");
        assertThat(plan(map, leftOver, ReadOptions.NONE.with(ReadOption.UNASSIGNED, "0"))
                        .territories())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "191530001001001,are numbered anew",
        "19153000100,of tracts or voting districts",
        "200010001001001,other counties"
    })
    void aPlanForOtherCensusCodesGetsItsMatchRateAndTheLikelyCause(String stray, String cause) {
        Imported map = map("GEOID20/191530002001001/191530002001002");
        BadInputException refusal = catchThrowableOfType(
                BadInputException.class,
                () -> plan(map, "id,district/191530002001001,1/" + stray + ",2", ReadOptions.NONE));
        assertThat(refusal)
                .hasMessageContaining("1 of the dataset's 2 units (50%)")
                .hasMessageContaining(cause);
    }

    private static Question asked(ThrowingCallable reading) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, reading);
        assertThat(refusal).isNotNull();
        assertThat(refusal.question()).as(refusal.getMessage()).isNotNull();
        return refusal.question();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("/"));
    }

    private ImportedPlan plan(Imported map, String table, ReadOptions options) {
        return PlanReader.read(table(table), map.dataset(), map.shapes(), false, options);
    }

    private ReadOptions joining(String table) {
        return ReadOptions.NONE.with(ReadOption.JOIN, table(table).toString());
    }

    private Path table(String text) {
        return TestFiles.write(folder, "table.csv", text.replace('/', '\n'));
    }

    private Imported map(String fields) {
        return map(fields, ReadOptions.NONE);
    }

    private Imported map(String fields, ReadOptions options) {
        return TestFiles.load(layer(fields, 10, 50), options);
    }

    /** A row of squares with these attributes. Plain numbers of a few digits are written as numbers. */
    private Path layer(String fields, double lon, double lat) {
        List<String[]> rows =
                Arrays.stream(fields.split("/")).map(row -> row.split(",")).toList();
        List<String> features = new ArrayList<>();
        for (String[] row : rows.subList(1, rows.size())) {
            String properties = IntStream.range(0, row.length)
                    .mapToObj(c -> "\"" + rows.get(0)[c] + "\":"
                            + (row[c].matches("(0|[1-9]\\d{0,5})(\\.\\d+)?") ? row[c] : "\"" + row[c] + "\""))
                    .collect(Collectors.joining(","));
            double west = lon + features.size() / 100.0;
            features.add(String.format(Locale.ROOT, """
                    {"type":"Feature","properties":{%1$s},"geometry":{"type":"Polygon","coordinates":
                    [[[%2$.2f,%3$.2f],[%4$.2f,%3$.2f],[%4$.2f,%5$.2f],[%2$.2f,%5$.2f],[%2$.2f,%3$.2f]]]}}""", properties, west, lat, west + 0.01, lat + 0.01));
        }
        return TestFiles.write(
                folder,
                "map.geojson",
                "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}");
    }
}
