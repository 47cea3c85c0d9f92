package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bailiwick.formats.MapFiles.option;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.SummaryLevels;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as the Census Bureau, portals and programs hand them out. */
class DownloadedTablesTest {
    /** Two counties and three senate districts, whose codes overlap. */
    private static final List<String> AREAS = List.of("050 001", "050 003", "610 001", "610 002", "610 003");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void readsACompressedTable(String method) throws IOException {
        Path file = folder.resolve("people");
        try (OutputStream out =
                new CompressorStreamFactory().createCompressorOutputStream(method, Files.newOutputStream(file))) {
            out.write("id,pop\na,5\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(column(file, "pop")).containsExactly("5");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 6));
        assertThatThrownBy(() -> column(file, "pop")).hasMessageContaining("cut short");
    }

    @Test
    void findsTheDataAmongTheFilesOfADownload() throws IOException {
        Path zip = zip(
                Map.of(
                        "DECENNIALPL2020.P1-Column-Metadata.csv", "Column Name,Label\nGEO_ID,Geography\n",
                        "DECENNIALPL2020.P1-Table-Notes.txt", "Notes",
                        "DECENNIALPL2020.P1-Data.csv",
                                "GEO_ID,NAME,P1_001N,\nGeography,Geographic Area Name, !!Total:,\n0500000US19001,Adair,7496,\n"));
        assertThat(column(zip, "P1_001N")).containsExactly("7496");
    }

    @Test
    void asksWhichOfSeveralTables() throws IOException {
        Path zip = zip(Map.of("CD.txt", "BLOCKID|DISTRICT\n1|01\n", "SLDU.txt", "BLOCKID|DISTRICT\n1|028\n"));
        assertThatThrownBy(() -> column(zip, "DISTRICT")).hasMessageContaining("CD and SLDU");
        assertThat(TableReader.read(zip, option(ReadOption.LAYER, "sldu")).column(1))
                .containsExactly("028");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[['P1_001N','state','county','tract','block group'],['5','01','001','020100','2']] | 010010201002",
                "[['P1_001N','state','county','tract','block group','block'],[null,'01','001','020100','2','2004']] | 010010201002004",
                "[['P1_001N','state','county','voting district'],[5,'01','001','00A-12']] | 0100100A-12",
                "P1_001N,state,county,tract~5,1,1,20100 | 01001020100",
                "P1_001N,state,place~5,6,44000 | 0644000"
            })
    void buildsTheGeoidFromItsParts(String text, String geoid) {
        assertThat(column(write(text.replace('~', '\n')), "GEOID")).containsExactly(geoid);
    }

    @Test
    void buildsNoGeoidFromNamesOrFromPartsThatRepeat() {
        for (String text : List.of("pop,state,county\n5,IA,Lee\n", "ward,state,county\na,19,1\nb,19,1\n")) {
            assertThat(TableReader.read(write(text), ReadOptions.NONE).header()).hasSize(3);
        }
    }

    @Test
    void readsPlansAndRecordsInJson() {
        Path districtr = write("{'parts':[{'id':0,'displayNumber':1},{'id':1,'displayNumber':2}],'place':{'id':'x'},"
                + "'assignment':{'a':[0],'b':1,'c':-1,'d':null}}");
        assertThat(column(districtr, "id")).containsExactly("a", "b", "c", "d");
        assertThat(column(districtr, "district")).containsExactly("1", "2", "", "");
        assertThat(column(write("{'a':'North','b':2}"), "value")).containsExactly("North", "2");
        assertThat(column(write("[{'id':'a','n':{'all':3}},{'id':'b'}]"), "n.all"))
                .containsExactly("3", "");
        assertThatThrownBy(() -> column(write("{'a':{'b':1}}"), "id")).hasMessageContaining("holds no table or plan");
    }

    @ParameterizedTest
    @ValueSource(ints = {2010, 2020})
    void readsRedistrictingFilesAndKeepsTheirLevelsApart(int year) throws IOException {
        Table table = TableReader.read(zip(release(year)), ReadOptions.NONE);
        assertThat(table.column(0)).startsWith("0500000US44001", "0500000US44003", "6100000US44001");
        assertThat(cells(table, "P0020001")).startsWith("1072", "2072");
        assertThat(cells(table, "H0010003")).startsWith("1147", "2147");
        assertThat(cells(SummaryLevels.fitting(table, map("44001", "44003")), "P0010001"))
                .containsExactly("1001", "2001");
        assertThat(cells(SummaryLevels.fitting(table, map("44001", "44002", "44003")), "P0010001"))
                .containsExactly("3001", "4001", "5001");
        assertThat(cells(SummaryLevels.fitting(table, map("6100000US44001", "6100000US44003")), "SUMLEV"))
                .containsOnly("610");
        assertThatThrownBy(() -> SummaryLevels.fitting(table, map("44003")))
                .hasMessageContaining("both the counties and the state senate districts");
    }

    @Test
    void readsLooseRedistrictingFilesButNoneThatIsCutShort() {
        release(2020).forEach((name, text) -> TestFiles.write(folder, name, text));
        assertThat(column(folder.resolve("ri000022020.pl"), "P0010001")).hasSize(5);
        TestFiles.write(
                folder,
                "ri000012020.pl",
                release(2020).get("ri000012020.pl").lines().findFirst().orElseThrow());
        assertThatThrownBy(() -> column(folder.resolve("rigeo2020.pl"), "P0010001"))
                .hasMessageContaining("no record for 0500000US44003");
    }

    @Test
    void readsAWorkbookWithDatesFormulasAndAHiddenSheet() throws IOException {
        Path book = zip(Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook><sheets><sheet name='Old' state='hidden' r:id='b'/><sheet name='New' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='/xl/s.xml'/></Relationships>",
                "xl/sharedStrings.xml", "<sst><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>",
                "xl/s.xml", """
                <x:worksheet><x:sheetData><x:row><x:c t='inlineStr'><x:is><x:t>id</x:t></x:is></x:c>
                <x:c t='str'><x:v>day</x:v></x:c><x:c r='AB1' t='str'><x:v>pop_x0031_</x:v></x:c></x:row>
                <x:row r='2'><x:c t='s'><x:v>0</x:v></x:c><x:c t='d'><x:v>2020-04-01</x:v></x:c>
                <x:c r='AB2'><x:f t='array' ref='AB2'>SUM(1)</x:f><x:v>1.2E3</x:v></x:c></x:row></x:sheetData></x:worksheet>"""));
        assertThat(Stream.of("id", "day", "pop1").flatMap(name -> column(book, name).stream()))
                .containsExactly("東京", "2020-04-01", "1200");
    }

    @Test
    void readsAnOpenDocumentSpreadsheet() throws IOException {
        Path book = zip(Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", """
                <o:document-content><o:body><o:spreadsheet><t:table t:name='Data'><t:table-header-rows><t:table-row>
                <t:table-cell><p>id</p></t:table-cell><t:table-cell><p>all<s/><span>people</span></p></t:table-cell>
                <t:table-cell><p>adults</p><o:annotation><p>A comment</p></o:annotation></t:table-cell></t:table-row></t:table-header-rows>
                <t:table-row><t:table-cell o:value='7'><p>007</p></t:table-cell>
                <t:table-cell t:number-columns-repeated='2' o:value='1204'><p>1.204</p></t:table-cell>
                <t:table-cell t:number-columns-repeated='16381'/></t:table-row>
                <t:table-row t:number-rows-repeated='1048574'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>
                </t:table></o:spreadsheet></o:body></o:document-content>"""));
        assertThat(Stream.of("id", "all people", "adults").flatMap(name -> column(book, name).stream()))
                .containsExactly("007", "1204", "1204");
    }

    @ParameterizedTest
    @CsvSource({
        "0x7B, windows-31j, ㈱髙田",
        "0x79, x-windows-949, 똠방",
        "0x78, x-windows-950, 中正區",
        "0x7E, windows-1256, القاهرة",
        "0x7C, x-windows-874, ภูเก็ต",
        "0x1F, IBM852, Žďár",
        "0x24, IBM860, São",
        "0x04, x-MacRoman, Zürich",
        "0, windows-1251, Москва"
    })
    void readsALoneDbaseTableInItsCodePage(int driver, String encoding, String name) {
        ByteBuffer dbf = ByteBuffer.allocate(97 + 25).order(ByteOrder.LITTLE_ENDIAN);
        dbf.put(0, (byte) 0x30)
                .putInt(4, 1)
                .putShort(8, (short) 97)
                .putShort(10, (short) 25)
                .put(29, (byte) driver);
        dbf.put(32, (byte) 'N').put(43, (byte) 'C').put(48, (byte) 20);
        dbf.put(64, (byte) 'P').put(75, (byte) 'I').put(80, (byte) 4).put(96, (byte) '\r');
        dbf.put(98, name.getBytes(Charset.forName(encoding))).putInt(118, 300);
        Path file = TestFiles.write(folder, "people.dbf", dbf.array());
        assertThat(column(file, "N")).containsExactly(name);
        assertThat(column(file, "P")).containsExactly("300");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Москва Тверь Казань Самара",
        "windows-1251, МОСКВА ТВЕРЬ КАЗАНЬ САМАРА",
        "windows-1251, Київ Львів Одеса Харків",
        "KOI8-R, Москва Тверь Казань Самара",
        "windows-1253, Αθήνα Πάτρα Λάρισα Άρτα",
        "windows-31j, 千代田区 中央区 港区 新宿区 文京区",
        "GBK, 东城区 西城区 朝阳区 丰台区",
        "Big5, 中正區 大同區 中山區 松山區 大安區",
        "EUC-KR, 종로구 중구 용산구 성동구 광진구",
        "windows-1252, Conceição Assunção",
        "windows-1252, Größe Kõõõ",
        "windows-1252, Süðurþing Húnaþing",
        "windows-1252, ——— é"
    })
    void guessesAnEncodingThatIsNotStated(String encoding, String names) {
        String text = "name\n" + names.replace(' ', '\n');
        Table table = TableReader.read(
                TestFiles.write(folder, "a.csv", text.getBytes(Charset.forName(encoding))), ReadOptions.NONE);
        assertThat(String.join(" ", table.column(0))).isEqualTo(names);
        assertThat(TestFiles.text(table.notices())).contains("states no encoding");
    }

    @Test
    void aTableThatStartsLikeAForeignFormatIsStillATable() {
        assertThat(column(write("PAR1,FEA1\na,b\n"), "PAR1")).containsExactly("a");
    }

    /** Cell c of record r, both from 1, counts 1000 r + c. */
    private static Map<String, String> release(int year) {
        String mark = year == 2020 ? "|" : ",";
        Map<String, String> files = new TreeMap<>();
        for (int record = 1; record <= AREAS.size(); record++) {
            files.merge("rigeo" + year + ".pl", headerRecord(year, record) + "\r\n", String::concat);
            for (int segment = 1; segment <= 2; segment++) {
                String counts = IntStream.rangeClosed(1000 * record + 1, 1000 * record + (segment == 1 ? 144 : 147))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(mark));
                String line = String.join(mark, "PLST", "RI", "000", "0" + segment, "000000" + record, counts);
                files.merge("ri0000" + segment + year + ".pl", line + "\n", String::concat);
            }
        }
        return files;
    }

    private static String headerRecord(int year, int record) {
        String level = AREAS.get(record - 1).substring(0, 3);
        String code = AREAS.get(record - 1).substring(4);
        if (year == 2020) {
            return "PLST|RI|" + level + "|00|00|000|00|" + record + "|" + level + "0000US44" + code + "|".repeat(88);
        }
        int at = level.equals("050") ? 29 : 155;
        return new StringBuilder("%-500s".formatted("PLST  RI" + level + "00000  000000" + record + "1144"))
                .replace(at, at + 3, code)
                .toString();
    }

    private Dataset map(String... ids) {
        String[] properties = Stream.of(ids).map(id -> "'id':'" + id + "'").toArray(String[]::new);
        return MapFiles.read(TestFiles.write(folder, "map.json", MapFiles.squares(properties)))
                .dataset();
    }

    private static List<String> column(Path file, String name) {
        assertThat(InputFiles.isLayer(file)).isFalse();
        return cells(TableReader.read(file, ReadOptions.NONE), name);
    }

    private static List<String> cells(Table table, String name) {
        return table.column(table.header().indexOf(name));
    }

    private Path write(String text) {
        return TestFiles.write(folder, "table", text.replace('\'', '"'));
    }

    private Path zip(Map<String, String> texts) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        texts.forEach((name, text) -> entries.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return MapFiles.zip(folder.resolve("download.zip"), entries);
    }
}
