package org.bailiwick.server.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Pairing;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Edit.Destination;
import org.bailiwick.server.content.Edit.TerritoryEdit;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentTest {
    private static final Dataset ROW = Datasets.grid(6, 1, v -> 1);

    record Change(
            List<TerritoryEdit> territories, Map<String, Destination> moves, List<String> lock, List<String> unlock)
            implements Edit {}

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void pairingKeepsAsManyPeopleAsAnyPairing(long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 40; round++) {
            Dataset dataset = Datasets.grid(5, 3, v -> random.nextInt(100));
            List<Territory> before = randomPlan(1 + random.nextInt(5), "old", random);
            List<Territory> after = randomPlan(1 + random.nextInt(5), "new", random);
            int[] partners = Pairing.match(before, after, dataset);
            assertThat(IntStream.of(partners).filter(partner -> partner >= 0)).doesNotHaveDuplicates();
            double kept = IntStream.range(0, after.size())
                    .filter(t -> partners[t] >= 0)
                    .mapToDouble(t -> shared(before.get(partners[t]), after.get(t), dataset))
                    .sum();
            assertThat(kept).isEqualTo(mostKept(before, after, dataset));
        }
    }

    @Test
    void thousandsOfRenumberedTerritoriesArePaired() {
        List<Territory> before =
                IntStream.range(0, 2000).mapToObj(v -> territory("" + v, v)).toList();
        List<Territory> after = IntStream.range(0, 2000)
                .mapToObj(v -> territory("" + v, 1999 - v))
                .toList();
        assertThat(Pairing.match(before, after, Datasets.grid(2000, 1, v -> 0)))
                .isEqualTo(IntStream.range(0, 2000).map(v -> 1999 - v).toArray());
    }

    @Test
    void aSolvedPlanTakesItsPartnersColorsAndKeepsItsNamesAndOrder() {
        Content before = drawn(territory("North", 0, 1, 2), territory("1", 3, 4, 5));
        List<Territory> solved = List.of(territory("1", 2), territory("2", 3, 4, 5), territory("3", 0, 1));
        Content after = new Succession(before, solved, ROW).solved(Features.NONE, Explanation.NONE, false);

        assertThat(after.plain()).isEqualTo(solved);
        assertThat(after.territories())
                .extracting(Styled::color)
                .endsWith(Palette.COLORS.get(1), Palette.COLORS.get(0))
                .doesNotHaveDuplicates();
    }

    @Test
    void territoriesThatASolverNamedKeepTheirNames() {
        Content before = drawn(territory("Paris", 0, 1, 2, 3, 4, 5));
        Content after = new Succession(before, List.of(territory("Lyon", 0, 1, 2, 3, 4, 5)), ROW)
                .solved(Features.NONE, Explanation.NONE, false);
        assertThat(after.territories())
                .extracting(Styled::name, Styled::key)
                .containsExactly(org.assertj.core.groups.Tuple.tuple("Lyon", 1));
    }

    @Test
    void aCenterThatIsMovedAwayIsNoCenterAndNoSite() {
        Content before = new Succession(
                        Content.EMPTY, List.of(new Territory("A", 0, new int[] {0, 1}), territory("B", 2)), ROW)
                .solved(
                        Features.of(List.of(new Site.AtVertex(0)), List.of(), List.of()),
                        new Explanation(List.of(Finding.about("note", "")), List.of(), List.of()),
                        false);
        Content renamed =
                Editor.apply(change(Map.of(), new TerritoryEdit("A", "C", "#00FF00", true, null, false)), before, ROW);
        assertThat(renamed.explanation().findings()).hasSize(1);
        assertThat(renamed.territories().get(0).color()).isEqualTo("#00ff00");

        Content moved = Editor.apply(
                change(Map.of("v0", new Destination(List.of("B")), "v1", new Destination(List.of("A", "B")))),
                before,
                ROW);
        assertThat(moved.plain()).extracting(Territory::members).containsExactly(new int[] {1}, new int[] {0, 1, 2});
        assertThat(moved.occupied()).isEmpty();
        assertThat(moved.explanation().findings()).isEmpty();
    }

    @Test
    void senselessEditsAreRefused() {
        Content plan = drawn(territory("A", 0), territory("B", 1));
        Map<TerritoryEdit, String> refusals = Map.of(
                new TerritoryEdit("A", "B", null, null, null, false), "Two territories",
                new TerritoryEdit("A", " ", null, null, null, false), "a name",
                new TerritoryEdit("A", null, "red", null, null, false), "color",
                new TerritoryEdit("A", null, null, null, "v1", false), "lies outside",
                new TerritoryEdit("C", null, null, null, null, true), "no territory");
        refusals.forEach((edit, message) -> assertThatThrownBy(() -> Editor.apply(change(Map.of(), edit), plan, ROW))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
    }

    private static Change change(Map<String, Destination> moves, TerritoryEdit... edits) {
        return new Change(List.of(edits), moves, List.of(), List.of());
    }

    private static Content drawn(Territory... territories) {
        return new Succession(Content.EMPTY, List.of(territories), ROW).keepingNames(Features.NONE);
    }

    private static Territory territory(String name, int... members) {
        return new Territory(name, Territory.NO_CENTER, members);
    }

    private static List<Territory> randomPlan(int count, String prefix, Random random) {
        int[][] members = Groups.of(random.ints(15, -1, count).toArray(), count);
        return IntStream.range(0, count)
                .mapToObj(t -> territory(prefix + t, members[t]))
                .toList();
    }

    private static double shared(Territory one, Territory other, Dataset dataset) {
        double[] people = dataset.populations(null);
        return IntStream.of(one.members())
                .filter(other::contains)
                .mapToDouble(v -> people[v])
                .sum();
    }

    private static double mostKept(List<Territory> before, List<Territory> after, Dataset dataset) {
        if (after.isEmpty()) {
            return 0;
        }
        List<Territory> rest = after.subList(1, after.size());
        double most = mostKept(before, rest, dataset);
        for (Territory partner : before) {
            List<Territory> others =
                    before.stream().filter(other -> !other.equals(partner)).toList();
            most = Math.max(most, shared(partner, after.get(0), dataset) + mostKept(others, rest, dataset));
        }
        return most;
    }
}
