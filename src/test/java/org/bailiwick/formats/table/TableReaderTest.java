package org.bailiwick.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    @TempDir
    Path folder;

    private Table read(String text) {
        return TableReader.read(TestFiles.write(folder, "t.csv", text), ReadOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,pop\n01,1204\n02,987\n",
                "\uFEFFID , POP\r\n01 , 1204\r\n\r\n02 , 987\r\n,\r\n",
                "id\tpop\r01\t1 204\r02\t987",
                "sep=|\nid|pop\n01|1'204\n02|987\n",
                "id;pop;area\n01;1.204;0,5\n02;987;1,25\n",
                "id, pop\n\"01\", \"1,204\"\n\"02\", \"987\"\n",
                "People, by ward\n\nid,pop\n01,1204\n02,987\nTotal,2191\n\nSource: made up\n",
                "People by ward;\nid;pop\n=\"01\";1204,0\n'02;987\n",
                "id,NAME,pop,\nGeography,Geographic Area Name, !!Total:,\n01,A,1204,\n02,B,987,\n",
                "id,pop\n01,１２０４\n02,987\n",
                "# made up\nid pop\n01 1204\n02   987\n",
                "id,pop\n01,1.204E+3\nid,pop\n02,+987\n"
            })
    void readsTheSameTableHoweverItWasSaved(String text) {
        Table table = read(text);
        assertThat(table.column(table.require("id", "id"))).containsExactly("01", "02");
        assertThat(table.numbers(table.require("pop", "population"))).containsExactly(1204, 987);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void findsTheEncoding(String encoding) {
        Path file = TestFiles.write(folder, "t.csv", "id,name\n1,Œuvre d’été\n".getBytes(Charset.forName(encoding)));
        Table table = TableReader.read(file, ReadOptions.NONE);
        assertThat(table.cell(0, 1)).isEqualTo("Œuvre d’été");
        assertThat(table.notices()).hasSize(encoding.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void asksWhereTheDecimalMarkIsInDoubt() {
        Path file = TestFiles.write(folder, "t.csv", "id;pop\na;1.204\nb;987\n");
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> TableReader.read(file, ReadOptions.NONE).numbers(1))
                .withMessageContaining("line 2")
                .satisfies(e -> assertThat(e.question().option()).isEqualTo("decimalMark"));
        assertThat(TableReader.read(file, ReadOptions.NONE.with(ReadOption.DECIMAL_MARK, "comma"))
                        .numbers(1))
                .containsExactly(1204, 987);
        assertThat(TableReader.read(file, ReadOptions.NONE.with(ReadOption.DECIMAL_MARK, "point"))
                        .numbers(1))
                .containsExactly(1.204, 987);
    }

    @Test
    void neverTakesThousandsThatItsColumnContradicts() {
        assertThatThrownBy(() -> read("id,pop\na,1.100\nb,987\n").numbers(1)).hasMessageContaining("decimal mark");
        assertThatThrownBy(() -> read("id;pop\na;1.5\nb;2,5\n").numbers(1)).hasMessageContaining("decimal mark");
        assertThat(read("id,pop\na,1.204\nb,987\n").numbers(1)).containsExactly(1.204, 987);
    }

    @Test
    void refusesRowsThatLostOrKeptAQuotationMark() {
        assertThatThrownBy(() -> read("id,pop\na,987\nb,1,204\nc,5\n")).hasMessageContaining("line 3 has 3 cells");
        assertThatThrownBy(() -> read("id,pop\na,987\n\"b,5\nc,5\n")).hasMessageContaining("line 3");
    }

    @Test
    void keepsAFirstRowThatOnlyResemblesCensusLabels() {
        assertThat(read("id,district\na,Geography\nb,Yes!!\n").rowCount()).isEqualTo(2);
    }

    @Test
    void composesAccents() {
        assertThat(read("from,to\nZu\u0308rich,Bern\n").cell(0, 0)).isEqualTo("Z\u00FCrich");
    }

    @Test
    void typesColumns() {
        List<Column> columns = read("code,count,flag\n007,n/a,yes\n12,3,\n").toColumns();
        assertThat(columns.get(0)).isEqualTo(new Column.Texts("code", List.of("007", "12")));
        assertThat(Arrays.toString(((Column.Numbers) columns.get(1)).values())).isEqualTo("[NaN, 3.0]");
        assertThat(Arrays.toString(((Column.Numbers) columns.get(2)).values())).isEqualTo("[1.0, NaN]");
    }

    @Test
    void readsTheTableOfAWorkbookBehindItsCoverSheet() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", null);
        workbook.newWorksheet("About").value(0, 0, "Made up");
        Worksheet sheet = workbook.newWorksheet("Data");
        sheet.value(0, 1, "People by ward");
        sheet.value(2, 1, "id");
        sheet.value(2, 2, "pop");
        sheet.value(3, 1, 30010001001001L);
        sheet.value(3, 2, 1.204);
        sheet.value(4, 1, 7);
        sheet.style(4, 1).format("000").set();
        sheet.value(4, 2, "987");
        workbook.finish();
        Table table = TableReader.read(TestFiles.write(folder, "book.dat", bytes.toByteArray()), ReadOptions.NONE);
        assertThat(table.header()).containsExactly("id", "pop");
        assertThat(table.column(0)).containsExactly("30010001001001", "007");
        assertThat(table.numbers(1)).containsExactly(1.204, 987);
        assertThat(table.place(1)).isEqualTo("row 5");
    }
}
