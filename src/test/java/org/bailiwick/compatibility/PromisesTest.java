package org.bailiwick.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What docs/java.md tells a Java program. */
class PromisesTest {
    private static final Path MANUAL = Path.of("docs/java.md");
    private static final Pattern API_ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|([^|]+)\\|");
    private static final Pattern TYPE = Pattern.compile("`(\\w+)`");
    private static final PublicTypes PRODUCT = PublicTypes.ofProduct();

    @ParameterizedTest
    @MethodSource("org.bailiwick.compatibility.Listing#releasedVersions")
    void releasedSignaturesAreKept(String version) throws IOException {
        Listing released = Listing.read(Listing.file(version));
        assertThat(released.types()).isNotEmpty();
        assertThat(released.breaksIn(PRODUCT.all()))
                .as("Programs written for %s must keep working. Add beside the old; do not change it", version)
                .isEmpty();
    }

    @Test
    void aNewPublicTypeIsInternalOrPartOfTheApi() throws IOException {
        Set<String> released = new HashSet<>(Set.of(Internal.class.getName()));
        for (String version : Listing.releasedVersions()) {
            released.addAll(Listing.read(Listing.file(version)).types().keySet());
        }
        assertThat(PRODUCT.undecided(released, api()))
                .as("The next release would promise these for good. Mark them @Internal, or list them in %s", MANUAL)
                .isEmpty();
    }

    @Test
    void theApiNamesOnlyPromisedTypes() throws IOException {
        assertThat(api()).isNotEmpty().isSubsetOf(PRODUCT.promised().types().keySet());
    }

    @Test
    void theExampleReadsSolvesAndExports(@TempDir Path folder) throws IOException {
        String source = Files.readString(MANUAL).split("```java\\R", 2)[1].split("```", 2)[0];
        Path program = Files.writeString(folder.resolve("Example.java"), source);
        Path plan = folder.resolve("plan.csv");
        String printed = Tools.run(
                        "",
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                System.getProperty("java.class.path"),
                                program.toString(),
                                "src/main/resources/examples/new-york-tracts.geojson",
                                plan.toString()))
                .text();

        assertThat(printed).containsPattern("feasible|optimal");
        List<String> districts = Files.readAllLines(plan).stream()
                .skip(1)
                .map(row -> row.split(",")[1])
                .toList();
        assertThat(districts).hasSize(281).containsOnly("1", "2", "3", "4", "5");
    }

    /** The manual's table is the one list of the API. */
    private static List<String> api() throws IOException {
        return API_ROW.matcher(Files.readString(MANUAL))
                .results()
                .flatMap(PromisesTest::typesIn)
                .toList();
    }

    private static Stream<String> typesIn(MatchResult row) {
        return TYPE.matcher(row.group(2)).results().map(type -> "org.bailiwick." + row.group(1) + "." + type.group(1));
    }
}
