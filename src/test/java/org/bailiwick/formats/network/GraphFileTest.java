package org.bailiwick.formats.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.formats.network.Networks.links;
import static org.bailiwick.formats.network.Networks.megabits;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFileTest {
    @TempDir
    Path folder;

    private Networks files() {
        return new Networks(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        graph { p -- q -- r }                                                  | p-q q-r
        # made by hand~strict Graph "a net" {~graph [rankdir=LR]~p--q; q--p }  | p-q
        digraph G { p:eth0:n -> "q":"swp 1"; /* p -> r */ q -> p // q -> r~}   | p-q
        graph { p -- {q r}; subgraph cluster_x { label="X"; s; t } -- p }      | p-q p-r s-p t-p
        graph { subgraph x { p } subgraph x { q } -- r; p, q -- s }            | p-r q-r p-s q-s
        graph { "node" -- "co" + "re"; -1.5 -- <Köln>; p -- q [style=invis] }  | node-core -1.5-Köln
        """)
    void readsDot(String text, String expected) {
        assertThat(links(files().read(text))).isEqualTo(expected);
    }

    @Test
    void dotDefaultsHoldFromWhereTheyStandToTheEndOfTheirSubgraph() {
        Imported network = files().read("""
                graph {
                  p [label=<<b>Ash</b> &amp; oak>]
                  node [demand="2G", label="\\N\\nrack"]; edge [capacity="1G"]
                  p -- q
                  { edge [capacity="10G"] q -- r; r -- s [capacity="5M"][color=red] }
                  s -- p; p -- s
                }""");
        assertThat(megabits(network)).containsExactly(1000L, 10_000L, 5L, 2000L);
        assertThat(network.dataset().vertices().names()).containsExactly("Ash & oak", "q rack", "r rack", "s rack");
        assertThat(network.dataset().column("demand").orElseThrow().text(0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        graph {~p -- sw-1 }          | line 2 has a name with a hyphen
        graph { p -- q               | ends too early
        graph { p -- "q }            | not closed
        graph { p } graph { q }      | several graphs
        graph { p -- q:Gi0/1 }       | has "/"
        """)
    void refusesFaultyDot(String text, String message) {
        assertThat(files().refusal(text)).hasMessageContaining(message);
    }

    @Test
    void refusesDotThatNestsTooDeeply() {
        assertThat(files().refusal("graph " + "{".repeat(100_000))).hasMessageContaining("nesting");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'nodes':[{'name':'p','group':1},{'name':'q','group':1},{'name':'r','group':2}],'links':[{'source':'p','target':'q'},{'source':'q','target':'r'}]}",
                "{'nodes':[{'id':'p'},{'id':'q'},{'id':'r'}],'links':[{'source':0,'target':1},{'source':1,'target':2}]}",
                "{'nodes':[{'id':'p','ip':'a'},{'id':'q','ip':'b'},{'id':'r','ip':'c'}],'edges':[{'from':'a','to':'b'},{'from':'b','to':'c'}]}",
                "{'nodes':[{'id':'p'},{'id':'q'},{'id':'r'}],'links':[{'source':{'id':'p'},'target':{'id':'q'}},{'source':{'id':'q'},'target':{'id':'r'}}]}",
                "{'nodes':['p','q','r'],'edges':[['p','q'],['q','r']]}",
                "{'links':[{'src':'p','dst':'q'},{'src':'q','dst':'r'}]}",
                "{'graph':{'nodes':{'p':{},'q':{},'r':{}},'edges':[{'source':'p','target':'q'},{'source':'q','target':'r'}]}}",
                "{'elements':{'nodes':[{'data':{'id':'box'}},{'data':{'id':'p','parent':'box'}},{'data':{'id':'q'}},{'data':{'id':'r'}}],'edges':[{'data':{'source':'p','target':'q'}},{'data':{'source':'q','target':'r'}}]}}",
                "{'elements':[{'data':{'id':'p'}},{'data':{'source':'p','target':'q'}},{'data':{'id':'q'}},{'data':{'id':'r'}},{'data':{'source':'q','target':'r'}}]}",
                "graph [ node [ id 'box' isGroup 1 ] node [ id 'p' gid 'box' ] node [ id 'q' ] node [ id 'r' ] edge [ source 'p' target 'q' ] edge [ source 'q' target 'r' ] ]",
                "<graphml><graph><node id='x'><graph><node id='y'><graph><node id='p'/></graph></node><node id='q'/></graph></node><node id='r'/><edge source='p' target='q'/><edge source='q' target='r'/></graph></graphml>"
            })
    void readsThreeComputersHoweverTheyAreNamedAndGrouped(String text) {
        Imported network = files().read(text.replace('\'', '"'));
        assertThat(network.dataset().vertices().ids()).containsExactly("p", "q", "r");
        assertThat(links(network)).isEqualTo("p-q q-r");
    }

    @Test
    void oneWrongIdDoesNotTurnIdsIntoPlaces() {
        String text =
                "{'nodes':[{'id':1},{'id':2},{'id':3},{'id':4}],'links':[{'source':1,'target':2},{'source':2,'target':0}]}";
        assertThat(files().refusal(text.replace('\'', '"'))).hasMessageContaining("no node");
    }

    @Test
    void aGroupWithALinkStaysAndIsReported() {
        Imported network = files().read(
                        "<graphml><graph><node id='x'><graph><node id='p'/></graph></node><node id='q'/><edge source='x' target='q'/></graph></graphml>");
        assertThat(links(network)).isEqualTo("x-q");
        assertThat(TestFiles.text(network.notices())).contains("Links end at these groups");
    }

    @Test
    void keepsDataThatIsNamedId() {
        String text =
                "<graphml><key id='d' for='node' attr.name='id'/><graph><node id='n0'><data key='d'>p</data></node>"
                        + "<node id='n1'><data key='d'>q</data></node><edge source='n0' target='n1'/></graph></graphml>";
        assertThat(links(files().read(text, ReadOptions.NONE.with(ReadOption.ID, "data_id"))))
                .isEqualTo("p-q");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        US-ASCII     | graph [ node [ id 0 label "&Scaron;koda &#X26; &x; &apos;" ] ]                             | Škoda & &x; '
        ISO-8859-2   | <?xml version='1.0' encoding = 'ISO-8859-2'?><graphml><graph><node id='Łódź'/></graph></graphml> | Łódź
        windows-1252 | <?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='Škoda'/></graph></graphml> | Škoda
        Big5         | graph { charset="big5"; "台北" }                                                             | 台北
        """)
    void readsEntitiesAndDeclaredEncodings(String encoding, String text, String name) throws IOException {
        Path file = Files.writeString(folder.resolve("net.txt"), text, Charset.forName(encoding));
        assertThat(TestFiles.load(file, ReadOptions.NONE).dataset().vertices().names())
                .containsExactly(name);
    }
}
