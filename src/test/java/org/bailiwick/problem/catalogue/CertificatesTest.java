package org.bailiwick.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of certificate is accepted where it holds, and refused for a request that differs just enough. */
class CertificatesTest {
    private static final Result REFUSAL = Result.infeasible("forged").build();

    private record Case<P extends Record>(Problem<P> problem, Request<P> request) {
        static Case<?> of(String problem, Dataset dataset, String parameters, Territory... plan) {
            return bound(Catalogue.named(problem), dataset, parameters, List.of(plan));
        }

        private static <P extends Record> Case<P> bound(
                Problem<P> problem, Dataset dataset, String parameters, List<Territory> plan) {
            P values = ParameterBinder.bind(problem.parameterType(), RandomRequests.json("{" + parameters + "}"));
            return new Case<>(problem, new Request<>(dataset, values, plan));
        }

        Result solve() {
            return solve(100);
        }

        Result solve(long steps) {
            return new Instance<>(problem, request).solve(Budget.ofSteps(steps, 1));
        }

        boolean confirms(Result result, Certificate certificate) {
            return problem.confirms(request, result, certificate);
        }

        /** Solves by a solver that gives this answer. */
        Result answering(Result answer) {
            return answering(answer, Budget.ofSteps(1, 1));
        }

        Result answering(Result answer, Budget budget) {
            return new Instance<>(new Forger<>(problem, answer), request).solve(budget);
        }
    }

    private record Forger<P extends Record>(Problem<P> honest, Result answer) implements Problem<P> {
        @Override
        public Description description() {
            return honest.description();
        }

        @Override
        public Class<P> parameterType() {
            return honest.parameterType();
        }

        @Override
        public void validate(Request<P> request) {
            honest.validate(request);
        }

        @Override
        public Result solve(Request<P> request, Budget budget) {
            return answer;
        }

        @Override
        public List<String> check(Request<P> request, Result result) {
            return honest.check(request, result);
        }

        @Override
        public boolean confirms(Request<P> request, Result result, Certificate certificate) {
            return honest.confirms(request, result, certificate);
        }
    }

    /** A path with these populations, in which 0 marks a unit that is cut off from the one before. Links carry 5. */
    private static Dataset path(String populations) {
        double[] people = Arrays.stream(populations.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        int[] ends = IntStream.range(1, people.length)
                .filter(v -> people[v] > 0)
                .flatMap(v -> IntStream.of(v - 1, v))
                .toArray();
        Graph graph = Datasets.graph(people.length, ends);
        Edges edges = Edges.of(graph)
                .withLengths(Datasets.values(graph.edgeCount(), e -> 10))
                .withCapacities(
                        IntStream.range(0, graph.edgeCount()).mapToLong(e -> 5).toArray());
        Dataset row = Datasets.grid(people.length, 1, v -> people[v]).withEdges(edges);
        Column first = new Column.Numbers("first", Datasets.values(people.length, v -> v == 0 ? 1 : 0));
        Column single = new Column.Numbers("single", Datasets.values(people.length, v -> people[v] == 1 ? 1 : 0));
        return row.withColumns(List.of(row.requireColumn("population", "population"), first, single), "population");
    }

    private static void assertCertifiedOnlyForTheFirst(String kind, Case<?> impossible, Case<?> possible) {
        Result result = impossible.solve();
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.certificate().orElseThrow().getClass().getSimpleName())
                .isEqualTo(kind);
        assertThat(possible.solve().status().hasPlan()).isTrue();
        Result forged = possible.answering(result);
        assertThat(forged.status()).isEqualTo(Status.UNKNOWN);
        assertThat(forged.certificate()).isEmpty();
        assertThat(forged.reason()).contains("failed its check");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            districts | TooFewVertices | 1 1 1 | 'count': 4 | 'count': 3
            districts | Totals | 2 2 2 2 | 'count': 2, 'max': 3 | 'count': 2, 'max': 4
            districts | Totals | 0.1 0.2 0.2 0.1 | 'count': 2, 'min': 0.31 | 'count': 2, 'min': 0.3
            districts | EmptyRange | 1 1 1 | 'count': 2, 'min': 1.2, 'max': 1.8 | 'count': 2, 'min': 1, 'max': 2
            districts | Oversized | 6 2 2 | 'count': 2, 'tolerance': 0.19 | 'count': 2, 'tolerance': 0.2
            districts | Oversized | 6 2 2 | 'count': 2, 'centers': [{'vertex': 'v0', 'max': 5}], 'max': 9 | 'count': 2, 'centers': [{'vertex': 'v0', 'max': 6}], 'max': 9
            districts | Islands | 3 3 0 4 | 'count': 2, 'max': 5 | 'count': 2, 'max': 6
            districts | Islands | 3 2 1 0 4 | 'count': 2, 'max': 5 | 'count': 2, 'max': 5, 'bridgeIslands': true
            districts | CutVertex | 2 4 2 | 'count': 2, 'min': 3, 'max': 7 | 'count': 2, 'min': 2, 'max': 7
            districts | Stranded | 5 3 4 3 5 | 'count': 4, 'min': 4.5, 'max': 6 | 'count': 3, 'min': 4, 'max': 10
            territories | Unreachable | 1 1 0 | 'centers': [{'vertex': 'v0'}] | 'centers': [{'vertex': 'v0'}], 'distance': 'straight'
            territories | HallSet | 1 1 1 0 | 'centers': [{'vertex': 'v0', 'max': 2}, {'vertex': 'v3'}] | 'centers': [{'vertex': 'v0', 'max': 3}, {'vertex': 'v3'}]
            territories | HallSet | 1 1 1 1 | 'centers': [{'vertex': 'v0', 'min': 4}, {'vertex': 'v3'}] | 'centers': [{'vertex': 'v0', 'min': 3}, {'vertex': 'v3'}]
            legal-partition | Unreachable | 1 1 0 | 'centers': [{'vertex': 'v0'}] | 'centers': [{'vertex': 'v0'}, {'vertex': 'v2'}]
            legal-partition | Unreachable | 1 1 1 | 'centers': [{'vertex': 'v0'}, {'vertex': 'v1'}], 'costs': [{'vertex': 'v2', 'center': 'v0', 'cost': 1}] | 'centers': [{'vertex': 'v0'}, {'vertex': 'v1'}], 'costs': [{'vertex': 'v2', 'center': 'v1', 'cost': 1}]
            legal-partition | Totals | 2 2 2 | 'centers': [{'vertex': 'v0', 'max': 5}] | 'centers': [{'vertex': 'v0', 'max': 6}]
            legal-partition | Totals | 2 2 2 | 'centers': [{'vertex': 'v0', 'min': 7}] | 'centers': [{'vertex': 'v0', 'min': 6}]
            legal-partition | Oversized | 3 1 | 'centers': [{'vertex': 'v0', 'max': 2}, {'vertex': 'v1'}] | 'centers': [{'vertex': 'v0', 'max': 3}, {'vertex': 'v1'}]
            single-cover | Shortage | 1 1 1 | 'demand': 6, 'forbidden': 'first' | 'demand': 5, 'forbidden': 'first'
            single-cover | Shortage | 1 1 | 'demand': 5, 'forbidden': 'first', 'maxSize': 1 | 'demand': 5, 'forbidden': 'first', 'maxSize': 2
            plural-cover | Shortage | 1 1 1 | 'demand': 6, 'forbidden': 'first' | 'demand': 5, 'forbidden': 'first'
            plural-cover | Shortage | 1 1 | 'demand': 0, 'forbidden': 'first', 'maxSize': 1 | 'demand': 0, 'forbidden': 'first', 'maxSize': 2
            resilient-cover | Starved | 1 1 | 'demand': 5, 'forbidden': 'first' | 'demand': 5, 'forbidden': 'first', 'survive': []
            resilient-cover | Starved | 1 1 | 'demand': 5, 'forbidden': 'first' | 'demand': 5, 'forbidden': 'first', 'excuseStranded': true
            resilient-cover | Starved | 1 1 | 'demand': 5, 'forbidden': 'first', 'survive': [], 'maxDistance': 9 | 'demand': 5, 'forbidden': 'first', 'survive': [], 'maxDistance': 10
            resilient-cover | TooFewDomains | 1 1 | 'demand': 1, 'minCopies': 3 | 'demand': 1, 'minCopies': 2
            simultaneous-cover | Starved | 1 1 | 'demand': 5, 'forbidden': 'first', 'supply': 4 | 'demand': 5, 'forbidden': 'first', 'supply': 5
            simultaneous-cover | Congested | 1 1 2 | 'demand': 3, 'forbidden': 'single' | 'demand': 3, 'forbidden': 'single', 'concurrency': 0.6
            p-center | Packing | 1 1 0 | 'p': 1 | 'p': 2
            p-center | Packing | 1 1 0 | 'p': 1 | 'p': 1, 'existingAt': ['v1']
            p-center | Unreachable | 1 0 1 | 'p': 2, 'forbidden': 'first' | 'p': 2
            covering | Unreachable | 1 1 | 'radius': 9, 'forbidden': 'first' | 'radius': 10, 'forbidden': 'first'
            covering | LongEdge | 1 1 | 'radius': 4, 'model': 'V/A' | 'radius': 5, 'model': 'V/A'
            constrained-covering | Unreachable | 1 1 | 'radius': 9 | 'radius': 10
            """)
    void anObstacleIsCertifiedAndCannotBeForged(
            String problem, String kind, String people, String impossible, String possible) {
        assertCertifiedOnlyForTheFirst(
                kind, Case.of(problem, path(people), impossible), Case.of(problem, path(people), possible));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Locks | 'max': 2, 'count': 3, 'lockedUnits': ['v1', 'v2', 'v3'] | 'max': 3, 'count': 3, 'lockedUnits': ['v1', 'v2', 'v3']
            Locks | 'max': 5, 'lockedUnits': ['v0', 'v1', 'v4'] | 'max': 5, 'lockedUnits': ['v0', 'v1']
            Locks | 'min': 2, 'lockedUnits': ['v0', 'v1'] | 'min': 1, 'lockedUnits': ['v0', 'v1']
            Locks | 'max': 5, 'lockedUnits': ['v0'], 'lockedDistricts': ['B'] | 'max': 5, 'count': 3, 'lockedUnits': ['v0'], 'lockedDistricts': ['B']
            Totals | 'min': 1, 'count': 4, 'lockedDistricts': ['B'] | 'min': 1, 'count': 3, 'lockedDistricts': ['B']
            """)
    void aConflictOfLocksIsCertifiedAndCannotBeForged(String kind, String impossible, String possible) {
        Dataset map = path("1 1 1 1 1");
        Territory[] plan = {
            new Territory("A", Territory.NO_CENTER, new int[] {0, 4}),
            new Territory("B", Territory.NO_CENTER, new int[] {1, 2, 3})
        };
        assertCertifiedOnlyForTheFirst(
                kind, Case.of("districts", map, impossible, plan), Case.of("districts", map, possible, plan));
    }

    @ParameterizedTest(name = "{0}: {3}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            single-cover | DisjointRegions | 'demand': 6 | 'demand': 5
            plural-cover | DisjointRegions | 'demand': 11 | 'demand': 10
            covering | Packing | 'radius': 9 | 'radius': 10
            covering | Packing | 'radius': 9 | 'radius': 9, 'model': 'A/V'
            p-center | Packing | 'p': 2 | 'p': 2, 'model': 'A/V'
            """)
    void aPlanWhoseCertificateFailsIsKeptButNotCalledOptimal(String problem, String kind, String strict, String loose) {
        Dataset network = path("1 1 1 1");
        Result proven = Case.of(problem, network, strict).solve();
        assertThat(proven.status()).isEqualTo(Status.OPTIMAL);
        assertThat(proven.certificate().orElseThrow().getClass().getSimpleName())
                .isEqualTo(kind);
        Result bare = Result.optimal(proven.objective().orElseThrow(), "")
                .territories(proven.territories())
                .sites(proven.sites())
                .certificate(proven.certificate().orElseThrow())
                .build();
        Result forged = Case.of(problem, network, loose).answering(bare);
        assertThat(forged.status()).isEqualTo(Status.FEASIBLE);
        assertThat(forged.bound()).isEmpty();
        assertThat(forged.certificate()).isEmpty();
        assertThat(forged.findings()).extracting(Finding::kind).containsExactly("no-proof");
    }

    @Test
    void witnessesThatRepeatOrFormNoTreeProveNothing() {
        Result two = Result.optimal(2, "").build();
        Case<?> replicas = Case.of("single-cover", path("1 1 1"), "'demand': 6");
        int[] tree = {-1, 0, 1};
        List<int[]> apart = List.of(new int[] {0}, new int[] {2});
        assertThat(replicas.confirms(two, new Certificate.DisjointRegions(apart, tree)))
                .isTrue();
        assertThat(replicas.confirms(two, new Certificate.DisjointRegions(apart, new int[] {-1, 2, 1})))
                .isFalse();
        assertThat(replicas.confirms(two, new Certificate.DisjointRegions(List.of(new int[] {0}, new int[] {0}), tree)))
                .isFalse();
        assertThat(replicas.confirms(Result.optimal(3, "").build(), new Certificate.DisjointRegions(apart, tree)))
                .isFalse();
        Case<?> covering = Case.of("covering", path("1 1 1"), "'radius': 1");
        assertThat(covering.confirms(two, new Certificate.Packing(new int[] {0, 0})))
                .isFalse();
        assertThat(covering.confirms(REFUSAL, new Certificate.Unreachable(new int[0])))
                .isFalse();
    }

    @Test
    void noObstacleOfARandomDistrictRequestFailsItsCheck() {
        Set<Class<?>> kinds = new HashSet<>();
        for (long seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double unit = List.of(1.0, 0.1, Math.PI).get((int) (seed % 3));
            int heavy = seed % 10 == 0 ? 10 : 1;
            Dataset grid = Datasets.grid(4, 2, v -> unit * random.nextInt(1, 12) * (v == 3 ? heavy : 1));
            int[] ends = IntStream.range(1, 8)
                    .filter(v -> random.nextInt(9) > 0)
                    .flatMap(v -> IntStream.of(v, random.nextInt(v)))
                    .toArray();
            Territory[] plan = {
                new Territory("A", Territory.NO_CENTER, new int[] {0, 1}),
                new Territory("B", Territory.NO_CENTER, new int[] {2, 5})
            };
            String rules = List.of(
                            "",
                            ", 'centers': [{'vertex': 'v7'}]",
                            ", 'keepAssigned': true",
                            ", 'lockedDistricts': ['A']")
                    .get(random.nextInt(4));
            String parameters =
                    "'count': " + random.nextInt(2, 5) + ", 'tolerance': " + random.nextInt(5) / 10.0 + rules;
            Result result = Case.of("districts", grid.withEdges(Edges.of(Datasets.graph(8, ends))), parameters, plan)
                    .solve(1);
            assertThat(result.reason()).as("seed %d", seed).doesNotContain("failed its check");
            result.certificate().ifPresent(certificate -> kinds.add(certificate.getClass()));
        }
        assertThat(kinds)
                .contains(
                        Certificate.Oversized.class,
                        Certificate.Islands.class,
                        Certificate.CutVertex.class,
                        Certificate.Stranded.class,
                        Certificate.Locks.class);
    }

    @Test
    void aPlanThatTheClockCutShortSaysThatNoStepsRepeatIt() {
        Case<?> covering = Case.of("covering", path("1 1"), "'radius': 10");
        Result plan = covering.solve().toBuilder().unproven().build();
        Budget cutShort = Budget.ofSeconds(60, 1);
        cutShort.share(0.5).noteCutShort();
        assertThat(covering.answering(plan).findings())
                .extracting(Finding::kind)
                .doesNotContain("not-repeatable");
        assertThat(covering.answering(plan, cutShort).findings())
                .extracting(Finding::kind)
                .contains("not-repeatable");
        assertThat(covering.answering(plan.toBuilder().steps(3).build(), cutShort)
                        .findings())
                .extracting(Finding::kind)
                .doesNotContain("not-repeatable");
    }

    /** A packing that failed its check would leave the status feasible. */
    @ParameterizedTest
    @ValueSource(strings = {"V/V", "A/V"})
    void everyOptimumOnATreeIsCertified(String model) {
        for (long seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(6, 40);
            Edges edges = Edges.of(Datasets.randomGraph(size, 0, random))
                    .withLengths(Datasets.values(size - 1, e -> random.nextInt(1, 30) / 10.0));
            Dataset tree = Datasets.network(
                    edges, new Column.Numbers("weight", Datasets.values(size, v -> v < 5 ? 1 : random.nextInt(4))));
            String common = "'model': '" + model + "', 'existingAt': [" + (seed % 2 == 0 ? "'v3'" : "") + "], ";
            assertThat(Case.of("p-center", tree, common + "'p': " + random.nextInt(1, 4))
                            .solve()
                            .certificate())
                    .as("seed %d", seed)
                    .isPresent();
            assertThat(Case.of("covering", tree, common + "'radius': " + random.nextInt(1, 8))
                            .solve()
                            .certificate())
                    .as("seed %d", seed)
                    .isPresent();
        }
    }
}
