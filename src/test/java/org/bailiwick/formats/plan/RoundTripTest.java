package org.bailiwick.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bailiwick.formats.export.ExportFormat;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Exporting and importing again gives the same plan, in every format; and damaged exports get a message. */
class RoundTripTest {
    private static final List<String> NAMES =
            List.of("=1+1", "007", "Côte \"d'Or\", <&>", "'=x", "1.50", "Total", "@home", "-2+3");

    @TempDir
    Path folder;

    private Path export(
            ExportFormat format, Imported on, List<Territory> territories, List<Site> sites, List<Span> spans)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(new PlanExport("My plan", on.dataset(), on.shapes(), territories, sites, spans, List.of()), out);
        return TestFiles.write(folder, "plan." + format.extension(), out.toByteArray());
    }

    /** Scattered territories that leave some vertices out, and overlap if asked. */
    private static List<Territory> randomPlan(int size, boolean overlap, Random random) {
        int[] first = IntStream.range(0, size)
                .map(v -> v < NAMES.size() ? v : random.nextInt(NAMES.size() + 1))
                .toArray();
        int[] second = IntStream.range(0, size)
                .map(v -> overlap ? random.nextInt(2 * NAMES.size()) : -1)
                .toArray();
        return IntStream.range(0, NAMES.size())
                .mapToObj(t -> new Territory(
                        NAMES.get(t),
                        t == 1 ? Territory.NO_CENTER : t,
                        IntStream.range(0, size)
                                .filter(v -> first[v] == t || second[v] == t)
                                .toArray()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void territoriesComeBack(ExportFormat format) throws IOException {
        for (Imported on : List.of(TestFiles.squares(folder, 7, 6), TestFiles.backbone(folder))) {
            for (long seed = 1; seed <= 4 && format.appliesTo(on.dataset(), on.shapes()); seed++) {
                boolean overlap = seed % 2 == 0;
                List<Territory> plan = randomPlan(on.dataset().size(), overlap, new Random(seed));
                Path file = export(format, on, plan, List.of(), List.of());
                List<Territory> expected = format == ExportFormat.CSV
                        ? plan.stream()
                                .map(t -> new Territory(t.name(), Territory.NO_CENTER, t.members()))
                                .toList()
                        : plan;
                assertThat(PlanReaderTest.describe(PlanReader.read(file, on.dataset(), on.shapes(), overlap)
                                .territories()))
                        .as("seed %d on a %s", seed, on.dataset().kind())
                        .containsExactlyInAnyOrderElementsOf(PlanReaderTest.describe(expected));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void sitesAndSpansComeBack(ExportFormat format) throws IOException {
        Imported on = format == ExportFormat.DUAL_GRAPH ? TestFiles.squares(folder, 3, 3) : TestFiles.backbone(folder);
        List<Site> sites = List.of(new Site.AtVertex(3), new Site.OnEdge(2, 100.125));
        List<Span> spans = List.of(new Span(0, 0, 250.5, 0), new Span(4, 10, 20, 1));
        ImportedPlan onlySites =
                PlanReader.read(export(format, on, List.of(), sites, List.of()), on.dataset(), on.shapes(), false);
        assertThat(onlySites.sites()).containsExactlyElementsOf(sites);
        assertThat(onlySites.territories()).isEmpty();
        List<Territory> territories =
                format == ExportFormat.CSV ? List.of() : List.of(new Territory("A", 3, new int[] {1, 3}));
        ImportedPlan all =
                PlanReader.read(export(format, on, territories, sites, spans), on.dataset(), on.shapes(), false);
        assertThat(all.spans()).containsExactlyInAnyOrderElementsOf(spans);
        assertThat(all.sites()).isEqualTo(format == ExportFormat.CSV ? List.of() : sites);
        assertThat(PlanReaderTest.describe(all.territories())).isEqualTo(PlanReaderTest.describe(territories));
    }

    @Test
    void theGraphFormatsHoldTheDatasetToo() throws IOException {
        Imported network = TestFiles.backbone(folder);
        Dataset again = TestFiles.load(
                        export(ExportFormat.GRAPHML, network, List.of(), List.of(), List.of()), ReadOptions.NONE)
                .dataset();
        assertThat(again.vertices().names())
                .isEqualTo(network.dataset().vertices().names());
        assertThat(again.capacities()).isEqualTo(network.dataset().capacities());
        assertThat(again.numbers("demand", "demand"))
                .isEqualTo(network.dataset().numbers("demand", "demand"));
        Imported map = TestFiles.squares(folder, 3, 3);
        Dataset dual = TestFiles.load(
                        export(ExportFormat.DUAL_GRAPH, map, List.of(), List.of(), List.of()), ReadOptions.NONE)
                .dataset();
        assertThat(dual.vertices().ids()).isEqualTo(map.dataset().vertices().ids());
        assertThat(dual.graph().edgeCount()).isEqualTo(12);
        assertThat(dual.populations(null)).containsOnly(100);
    }

    @Test
    void aFormulaStaysText() throws IOException {
        Imported map = TestFiles.squares(folder, 1, 1);
        List<Territory> plan = List.of(new Territory("=1+1", 0, new int[] {0}));
        assertThat(Files.readString(export(ExportFormat.CSV, map, plan, List.of(), List.of())))
                .isEqualTo("id,district\r\n001,'=1+1\r\n");
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(
                export(ExportFormat.XLSX, map, plan, List.of(), List.of()).toFile())) {
            String sheet = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
            assertThat(sheet).contains("<c r=\"B2\"").doesNotContain("<f>");
        }
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void damagedExportsAreReadOrRefused(ExportFormat format) throws IOException {
        Imported on = format == ExportFormat.GRAPHML ? TestFiles.backbone(folder) : TestFiles.squares(folder, 4, 3);
        List<Territory> plan = randomPlan(on.dataset().size(), true, new Random(1));
        Path file = export(format, on, plan, List.of(new Site.OnEdge(2, 100)), List.of(new Span(0, 0, 250, 0)));
        DamagedFilesTest.damage(file, damaged -> PlanReader.read(damaged, on.dataset(), on.shapes(), true));
    }
}
