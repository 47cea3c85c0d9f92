package org.bailiwick.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.geo.overlay.Crosswalk;
import org.bailiwick.geo.overlay.Geography;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Territory;
import org.bailiwick.score.RoleSuggestions;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoredPlan;
import org.bailiwick.score.Subject;

/** Scoring a legislature once it is read, and bringing a city's votes from its precincts to its blocks. */
public final class ScoresBenchmark {
    private static final Path DATA = Path.of("..", "shared", "data");
    private static final int RUNS = 21;

    private ScoresBenchmark() {}

    public static void main(String[] args) {
        scorePennsylvania();
        System.out.println(
                "\n| Votes to blocks | Precincts | Blocks | Total | Brought | Seconds |\n|---|--:|--:|--:|--:|--:|");
        transfer(
                "Denver",
                "denver-precincts-2018/DenverCo_precincts2018_orig.zip",
                "denver-blocks/DenverCo_blocks.zip",
                "TOTPOP20");
        transfer("Providence", "providence-precincts/precincts.zip", "providence-blocks-2010/blocks.zip", "TOTPOP");
    }

    private static void scorePennsylvania() {
        Path folder = DATA.resolve("fairness/pennsylvania-vtds-2020");
        Imported map = read(
                folder.resolve("units.csv"),
                ReadOptions.NONE.with(
                        ReadOption.EDGES, folder.resolve("edges.csv").toString()));
        List<Territory> house = PlanReader.read(
                        folder.resolve("plan-house-2022.csv"), map.dataset(), map.shapes(), false, ReadOptions.NONE)
                .territories();
        RoleSuggestions roles = new RoleSuggestions(map.dataset());
        List<Subject> subjects = Stream.<Subject>concat(roles.elections().stream(), roles.shares().stream())
                .toList();
        double[] seconds = new double[RUNS];
        long scores = 0;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            scores =
                    ScoreCatalogue.score(new ScoredPlan(map.dataset(), house, List.of(), map.shapes()), subjects)
                            .stream()
                            .mapToLong(section -> section.scores().size())
                            .sum();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        System.out.println(
                "| Units | Districts | Scores | First (s) | Median of " + RUNS + " (s) |\n|--:|--:|--:|--:|--:|");
        System.out.printf(
                Locale.ROOT,
                "| %,d | %d | %d | %.3f | %.3f |%n",
                map.dataset().size(),
                house.size(),
                scores,
                first,
                seconds[RUNS / 2]);
    }

    private static void transfer(String city, String precinctFile, String blockFile, String population) {
        Imported precincts = read(DATA.resolve("districting/" + precinctFile), ReadOptions.NONE);
        Imported blocks = read(
                DATA.resolve("districting/" + blockFile), ReadOptions.NONE.with(ReadOption.POPULATION, population));
        long start = System.nanoTime();
        Crosswalk.ColumnTotal total = new Crosswalk(
                        new Geography("precincts", precincts.dataset(), precincts.shapes()),
                        new Geography("blocks", blocks.dataset(), blocks.shapes()),
                        new Crosswalk.Method(null, null, false, false))
                .columns(List.of("GOV18D"), List.of(), "")
                .totals()
                .get(0);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,d | %,.1f | %,.1f | %.1f |%n",
                city,
                precincts.dataset().size(),
                blocks.dataset().size(),
                total.total(),
                total.brought(),
                (System.nanoTime() - start) / 1e9);
    }

    private static Imported read(Path file, ReadOptions options) {
        return Importer.read(file, options, Monitor.NONE);
    }
}
