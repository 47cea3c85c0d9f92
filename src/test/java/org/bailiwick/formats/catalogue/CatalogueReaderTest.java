package org.bailiwick.formats.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.DataFile;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueReaderTest {
    @TempDir
    Path folder;

    private final Reading reading = new Reading(ReadOptions.NONE, Monitor.NONE);

    private Path write(String name, String text) {
        return TestFiles.write(folder, name, text.replace('~', '\n') + "\n");
    }

    private List<DataFile> read(String files, @Nullable String copies, @Nullable String reads) {
        Dataset network = TestFiles.load(write("net.csv", "from,to~hub,east~hub,west"), ReadOptions.NONE)
                .dataset();
        return CatalogueReader.read(
                write("files.csv", files),
                copies == null ? null : write("copies.csv", copies),
                reads == null ? null : write("reads.csv", reads),
                network,
                reading);
    }

    @Test
    void threeTablesMakeOneCatalogue() {
        assertThat(read(
                        "File,Size,min_copies,Max copies,owner~007,40 GB,2,3,x~b,2GiB,,,y",
                        "file,host,pinned~007,hub,yes~007,East,",
                        "file,computer,reads~b,west,5~b,west,2.5"))
                .containsExactly(
                        new DataFile("007", 40_000_000_000L, Map.of(), List.of("hub", "east"), List.of("hub"), 2, 3),
                        new DataFile("b", 2L << 30, Map.of("west", 7.5), List.of(), List.of(), null, null));
        assertThat(reading.notices())
                .extracting(Notice::text)
                .anyMatch(text -> text.contains("not used: owner"))
                .anyMatch(text -> text.contains("were added"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file,size~a,9007199254740993     | 9007199254740993
            file,Size (GiB)~a,1.5            | 1610612736
            file,size_gb~a,2                 | 2000000000
            file,size in TB~a,3 MB           | 3000000
            file;size~a;1,5 GB               | 1500000000
            file,size,unit~a,2,KiB           | 2048
            file,bytes~a,"1,234,567"         | 1234567
            """)
    void theUnitStandsInTheCellBesideItOrInTheHeader(String table, long bytes) {
        assertThat(read(table, null, null)).extracting(DataFile::size).containsExactly(bytes);
    }

    @Test
    void aSavedPlacementIsACatalogueWithItsCopies() {
        String saved = "file,size,host~a,5,hub~a,5,west~b,6,";
        assertThat(read(saved, null, null))
                .extracting(DataFile::current)
                .containsExactly(List.of("hub", "west"), List.of());
        assertThat(read("file,size~a,5~b,6", saved, null)).isEqualTo(read(saved, null, null));
        assertThat(read(saved, "file,host", null))
                .allMatch(file -> file.current().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file,blocks~a,1                       | | | files.csv has no column "size"
            file,size                             | | | files.csv lists no files
            file,size~a,1~a,1                     | | | line 3 has "a" under "file", as line 2 has
            file,size,host~a,1,hub~a,2,east       | | | line 2 gives it another size
            file,size~a,2.5                       | | | no whole number of bytes
            file,size~a,-2                        | | | which is no size
            file,size~a,2 Gb                      | | | which is no size
            file,size (Gb)~a,2                    | | | seems to count bits
            file,size~a,1~b,~c,1                  | | | line 3 has "" under "size"
            file,size,minCopies~a,1,1.5           | | | no number of copies
            file,size,minCopies,maxCopies~a,1,3,2 | | | needs at least 3 copies
            file,size~a,1 | file,host~b,hub          | | copies.csv, line 2 has "b" under "file", which files.csv does not list
            file,size~a,1 | file,host~a,north        | | not one computer of this network
            file,size~a,1 | file,host,pinned~a,hub,7 | | neither yes nor no
            file,size~a,1 | | file,computer,reads~a,hub,-1 | no number of reads
            file,size~a,1 | | file,computer~a,hub          | reads.csv has no column "reads"
            """)
    void aRefusalNamesTheFileAndTheRow(String files, @Nullable String copies, @Nullable String reads, String message) {
        assertThatThrownBy(() -> read(files, copies, reads))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
