package org.bailiwick.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bailiwick.cli.output.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** An administrator's way from a network to the files that deploy a placement, with names that look like syntax. */
class DeploymentTest {
    private static final String NETWORK = " links.csv --join computers.csv ";
    private static final String CATALOGUE =
            "file-placement" + NETWORK + "--distance hops --files files.csv --copies copies.csv ";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    /** A path from no to $(x). Only its two ends may host, and "no" does already. */
    @BeforeEach
    void writeInput() throws IOException {
        write("links.csv", "from,to,capacity\nno,-rf,4G\nno,-rf,4G\n-rf,=1+1,2G\n=1+1,$(x),2G\n");
        write("computers.csv", """
                id,demand,existing,forbidden,storage
                no,0G,yes,,50GB
                -rf,2G,,yes,
                =1+1,1G,,yes,
                $(x),1G,,,50GB
                """);
        write("files.csv", "file,size\n-rf,40GB\n$(y),30GB\n");
        write("copies.csv", "file,host\n-rf,no\n$(y),$(x)\n");
        write("reads.csv", "file,computer,reads\n-rf,$(x),9\n$(y),no,9\n");
    }

    @Test
    void aResilientPlacementIsSavedWithItsFallbacks() throws IOException {
        assertThat(run("replicas" + NETWORK + "--survive link --out plan.csv --placement-table table.csv"
                        + " --inventory hosts.yml --transfers steps.sh --file-name $(y)"))
                .isZero();

        assertThat(read("plan.csv")).startsWith("id,district\r\n");
        assertThat(read("table.csv").lines()).anyMatch(row -> row.matches("'=1\\+1,.*,(no|\\$\\(x\\))"));
        JsonNode groups = new ObjectMapper()
                .valueToTree(new Yaml().load(read("hosts.yml")))
                .at("/all/children");
        assertThat(groups.at("/replicas/hosts").fieldNames()).toIterable().containsExactly("no", "$(x)");
        assertThat(groups.at("/clients/hosts/-rf/replica").textValue()).isEqualTo("no");
        assertThat(read("steps.sh")).contains("on 'no' rsync", "/./'$(y)' \"$HOST_1\":");
    }

    @Test
    void theFullestLinkComesFirstAndParallelLinksHaveARowEach() {
        assertThat(run("replicas" + NETWORK + "--simultaneous")).isZero();

        assertThat(printed())
                .containsSubsequence(
                        "From To Link Load Capacity Used",
                        "-rf =1+1 2 Gbit/s 2 Gbit/s 100.0%",
                        "=1+1 $(x) 1 Gbit/s 2 Gbit/s 50.0%")
                .containsPattern("no -rf e0\\.\\d");
    }

    @Test
    void filesAreCopiedBeforeAnyIsDeleted() throws IOException {
        assertThat(run(CATALOGUE + "--reads reads.csv --out new.csv --transfers steps.csv"))
                .isZero();

        assertThat(printed()).containsSubsequence("File Size Hosts", "-rf 40 GB $(x)", "$(y) 30 GB no");
        assertThat(read("steps.csv").lines())
                .containsExactly(
                        "step,action,file,source,target,bytes",
                        "1,copy,'-rf,no,$(x),40000000000",
                        "2,copy,$(y),$(x),no,30000000000",
                        "3,delete,'-rf,,no,40000000000",
                        "4,delete,$(y),,$(x),30000000000");
        assertThat(err.toString()).contains("no overflows before the deletions", "20 GB more than its disk");

        assertThat(run("compare" + NETWORK + "--from copies.csv --to new.csv --transfers again.csv"))
                .isZero();
        assertThat(read("again.csv")).isEqualTo(read("steps.csv"));
    }

    @Test
    void twoPlacementsOfOneFileGiveItsTransfers() throws IOException {
        run("replicas" + NETWORK + "--survive link --out two.csv");
        run("replicas" + NETWORK + "--out one.csv");

        assertThat(run("compare" + NETWORK + "--from two.csv --to one.csv --transfers steps.csv --file-size 2GB"))
                .isZero();
        assertThat(read("steps.csv").lines()).hasSize(2).endsWith("1,delete,file,,$(x),2000000000");
    }

    @Test
    void aProvidersNetworkIsNoClient() throws IOException {
        write("links.csv", "from,to,capacity\na,cloud,1G\nb,cloud,1G\n");
        write("computers.csv", "id,forbidden,provider_network\na,,\nb,,\ncloud,1,1\n");

        assertThat(run("replicas" + NETWORK + "--demand 5G --inventory hosts.yml"))
                .isZero();
        assertThat(read("hosts.yml")).contains("\"a\"", "\"b\"").doesNotContain("cloud");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicas       | --transfers steps.sh                     | Give its path with --file-name
            replicas       | --out same.csv --placement-table same.csv | Give each a name of its own
            replicas       | --file-size 2GB                          | Name its file
            file-placement | --files files.csv --out plan.xlsx        | End the name
            file-placement | --reads reads.csv                        | with --files
            """)
    void whatCannotBeSavedIsRefused(String command, String options, String remedy) {
        assertThat(run(command + NETWORK + options)).isEqualTo(2);
        assertThat(err.toString()).contains(remedy);
        assertThat(out.toString()).isEmpty();
    }

    /** Words with a file's ending lie in the test's folder. */
    private int run(String line) {
        return Commands.create(new Terminal(new PrintWriter(out), new PrintWriter(err)))
                .execute(Stream.of(line.split(" +"))
                        .map(word -> word.matches(".*\\.(csv|yml|sh|xlsx)")
                                ? folder.resolve(word).toString()
                                : word)
                        .toArray(String[]::new));
    }

    private String printed() {
        return out.toString().replaceAll(" +", " ");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
