package org.bailiwick.formats.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bailiwick.formats.network.Networks.links;
import static org.bailiwick.formats.network.Networks.megabits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Edges;
import org.bailiwick.model.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTableTest {
    @TempDir
    Path folder;

    private Networks files() {
        return new Networks(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Local Port,Local Device,Remote Port,Remote Host~1,p,2,q~2,q,1,r~2,r,2,p         | p-q q-r r-p
        src_port,dst_port,src_host,dst_host~1,2,p,q~2,3,q,r                             | p-q q-r
        Gerät A;Anschluss A;Gerät B;Anschluss B~p;1;q;2~q;1;r;2~r;3;s;1                 | p-q q-r r-s
        機器,ポート,対向機器,対向ポート~p,1,q,2~q,1,r,2~r,3,s,1                             | p-q q-r r-s
        nr,dostawca,skąd,dokąd,łącze~1,Orla,p,q,1G~2,Orla,q,r,1G~3,Wilga,r,p,10G        | p-q q-r r-p
        A-End Site,A-End Device,Z-End Site,Z-End Device~X,p,X,q~X,q,Y,r~Y,r,Y,s         | p-q q-r r-s
        start,end,node_a,node_b~2020-01-01,2021-01-01,p,q~2021-01-01,2022-01-01,p,r     | p-q p-r
        from,to,from_city,to_city~p,q,X,Y~q,r,Y,Z~r,s,Z,X                               | p-q q-r r-s
        from_id,to_id,from_name,to_name~7,8,p,q~8,9,q,r                                 | 7-8 8-9
        from,to,primary_isp,backup_isp~p,q,X,Y~p,r,Y,X                                  | p-q p-r
        to,from,2020~q,p,5~r,q,6                                                        | p-q q-r
        ,source,target~0,1,2~1,2,0                                                      | 1-2 2-0
        naaf,spaak,snelheid~p,q,1G~p,r,1G                                               | p-q p-r
        knoop,buur,soort~1,2,glas~1,3,glas~2,3,koper                                    | 1-2 1-3 2-3
        p,eth0,q,eth1,1G~q,eth0,r,eth1,1G                                               | p-q q-r
        sw1,sw2~sw2,sw3                                                                 | sw1-sw2 sw2-sw3
        from_port,to_port,distance~Hull,Leith,300~Leith,Oslo,900                        | Hull-Leith Leith-Oslo
        from,to,note~p,q,from~q,r,to                                                    | p-q q-r
        source,sink~sink,p                                                              | source-sink sink-p
        node1,node2,capacity~node1,node3,1G~node3,node2,1G                              | node1-node3 node3-node2
        1 2 1G~2 3 1G~3 1 1G                                                            | 1-2 2-3 3-1
        """)
    void findsTheEnds(String text, String expected) {
        assertThat(links(files().read(text))).isEqualTo(expected);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void findsTheEndsUnderMeaninglessHeadersInAnyOrder(long seed) {
        Random random = new Random(seed);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6));
        Collections.shuffle(order, random);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("ka", "lo", "mu", "ne", "pi", "ro", "su")));
        for (int v = 1; v < 30; v++) {
            String port = "Gi0/" + random.nextInt(4);
            rows.add(List.of("n" + random.nextInt(v), "n" + v, port, "Gi0/" + v, "C" + v, "isp" + v % 3, "1G"));
        }
        Imported network = files().read(rows.stream()
                .map(row -> order.stream().map(row::get).collect(Collectors.joining(",")))
                .collect(Collectors.joining("~")));
        assertThat(network.dataset().vertices().ids())
                .hasSameElementsAs(IntStream.range(0, 30).mapToObj(v -> "n" + v).toList());
        assertThat(megabits(network)).hasSize(29).containsOnly(1000L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ka,lo,mu,speed~C1,X,p,1G~C2,Y,q,1G",
                "Gerät A;Anschluss A;Gerät B;Anschluss B~p;1;q;2~p;2;r;1~p;3;s;1",
                "site_a,device_a,site_b,device_b~X,p,Y,q~Y,q,Z,r~Z,r,X,s",
                "node,n1,n2~p,q,r~q,p,s~r,p,s~s,q,r"
            })
    void asksWhereTheEndsAreInDoubt(String text) {
        assertThat(files().question(text).option()).isEqualTo("fromField");
    }

    @Test
    void oneEndOrTheTableOfComputersSettlesTheDoubt() {
        String text = "site_a,device_a,site_b,device_b~X,p,Y,q~Y,q,Z,r~Z,r,X,s";
        assertThat(links(files().read(text, ReadOptions.NONE.with(ReadOption.TO_FIELD, "site_b"))))
                .isEqualTo("X-Y Y-Z Z-X");
        Path sites = files().write("sites.csv", "id,cost~X,1~Y,2~Z,3");
        Imported joined = files().read(text, ReadOptions.NONE.with(ReadOption.JOIN, sites.toString()));
        assertThat(links(joined)).isEqualTo("X-Y Y-Z Z-X");
        assertThat(joined.roles())
                .map(role -> role.option() + "=" + role.field())
                .contains("fromField=site_a", "toField=site_b", "capacity=", "length=");
    }

    @Test
    void refusesRowsThatAreNotOneLink() {
        assertThat(files().refusal("port_a,port_b,device_a,device_b~1,2,p,q~2,3,q,~3,1,q,r"))
                .hasMessageContaining("line 3", "two ends");
        assertThat(files().refusal("host,neighbors~p,q;r~q,p~r,p")).hasMessageContaining("several computers");
        assertThat(files().refusal("name,men_1,men_2~p,5,7~q,6,8")).hasMessageContaining("neither a map nor");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,used_bandwidth_mbps,line_mbps~p,q,37,1000~q,r,12,100",
                "from,to,monthly_cost,uplink~p,q,5k,1G~q,r,2k,100M",
                "from,to,in_mbps,out_mbps,port_speed~p,q,3,4,1G~q,r,5,6,100M",
                "from,to,throughput,speed~p,q,37M,1G~q,r,12M,100M",
                "from,to,Verkehr (Mbit/s),Kapazität,speed~p,q,3,1G,1G~q,r,5,100M,100M",
                "from,to,strecke,takt~p,q,300 m,1G~q,r,20 m,100M",
                "from,to,rate,rate_unit~p,q,1,Gbps~q,r,100,Mbps",
                "from,to,capacity,length,unit~p,q,1000000000,5,m~q,r,100000000,6,m",
                "capacity_mbps,p,q,r~p,0,1000,0~q,1000,0,100~r,0,100,0",
                ",p,q,r~p,,1G,~q,,,100M~r,,,"
            })
    void findsTheCapacity(String text) {
        assertThat(megabits(files().read(text))).containsExactly(1000L, 100L);
    }

    @Test
    void trafficIsNoCapacityAndRivalRatesAreAsked() {
        Imported traffic = files().read("from,to,traffic_mbps~p,q,37");
        assertThat(traffic.dataset().edges().capacities()).containsOnly(Edges.NO_CAPACITY);
        assertThat(TestFiles.text(traffic.notices())).contains("\"traffic_mbps\"");
        assertThat(files().question("from,to,ruch_mbps,pasmo_mbps~p,q,37,100").choices())
                .containsExactly("ruch_mbps", "pasmo_mbps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,length~p,q,2~q,r,3                           | 2    | 3      | UNKNOWN
        from,to,length_km~p,q,2~q,r,3                        | 2    | 3      | KILOMETRES
        from,to,weight,Distance (miles)~p,q,9,2~q,r,9,3      | 2    | 3      | MILES
        from,to,length_km,length_mi~p,q,16.1,10~q,r,32.2,20  | 16.1 | 32.2   | KILOMETRES
        von;nach;Länge (km)~p;q;2,5~q;r;3                    | 2.5  | 3      | KILOMETRES
        von;nach;Länge;Einheit~p;q;2;km~q;r;30;m             | 2000 | 30     | METRES
        from,to,length~p,q,2 km~q,r,100ft                    | 2000 | 30.48  | METRES
        from,to,length~p,q,200 m~q,r,30 m                    | 200  | 30     | METRES
        from,to,length_km~p,q,2~q,r,300 m                    | 2000 | 300    | METRES
        from,to,length,length_unit~p,q,50,cm~q,r,2,Meters    | 0.5  | 2      | METRES
        from,to,cost_per_km,cable_length~p,q,9,2~q,r,9,3     | 2    | 3      | UNKNOWN
        km,p,q,r~p,0,2,inf~q,2,0,3~r,inf,3,0                 | 2    | 3      | KILOMETRES
        """)
    void readsLengthsInTheirUnits(String text, double first, double second, LengthUnit unit) {
        Edges edges = files().read(text).dataset().edges();
        assertThat(edges.lengths()).containsExactly(new double[] {first, second}, within(1e-9));
        assertThat(edges.lengthUnit()).isEqualTo(unit);
        assertThat(edges.capacities()).containsOnly(Edges.NO_CAPACITY);
    }

    @Test
    void unitsOfLengthMustBeKnownAndStatedForAllOrNone() {
        String partly = "from,to,length~p,q,2 km~q,r,300";
        assertThat(files().question(partly).option()).isEqualTo("lengthUnit");
        assertThat(files().read(partly, ReadOptions.NONE.with(ReadOption.LENGTH_UNIT, "m"))
                        .dataset()
                        .lengths())
                .containsExactly(2000, 300);
        assertThat(files().refusal("from,to,length,length_unit~p,q,2,km~q,r,3,verst"))
                .hasMessageContaining("line 3", "verst");
        assertThat(files().refusal("from,to,length~p,q,2 km~q,r,3 min")).hasMessageContaining("one unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,p,q,r,s~p,0,1,0,0~q,1,0,1,0~r,0,1,0,0~s,0,0,0,0   | p-q q-r | 4
        node,r,q,p~p,,x,~q,x,,x~r,,x,                      | p-q q-r | 3
        ,0,1,2~0,0.0,1.0,0.0~1,1.0,0.0,1.0~2,0.0,1.0,0.0   | 0-1 1-2 | 3
        p,q,r~0,1,0~1,0,1~0,1,0                            | p-q q-r | 3
        0 1 0~1 0 1~0 1 0                                  | 1-2 2-3 | 3
        """)
    void readsAdjacencyMatrices(String text, String expected, int computers) {
        Imported network = files().read(text);
        assertThat(links(network)).isEqualTo(expected);
        assertThat(network.dataset().size()).isEqualTo(computers);
    }

    @Test
    void asksWhatTheNumbersOfAMatrixAre() {
        String text = ",p,q,r~p,0,5,0~q,5,0,7~r,0,7,0";
        assertThat(files().question(text).choices()).containsExactly("value");
        assertThat(files().read(text, ReadOptions.NONE.with(ReadOption.LENGTH, "value"))
                        .dataset()
                        .lengths())
                .containsExactly(5, 7);
    }
}
