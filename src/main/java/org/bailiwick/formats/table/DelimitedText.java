package org.bailiwick.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.BadInputException;

/** Splits CSV, TSV and their like into cells, finding the separator. */
final class DelimitedText {
    /** In a tie the comma comes last, because it also occurs in numbers and names. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_LINES = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?(?=[\\r\\n])");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private DelimitedText() {}

    static Grid read(String source, String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return split(
                    source, text.substring(declared.end()), declared.group(1).charAt(0));
        }
        List<String> sample = QUOTED.matcher(text.substring(0, Math.min(text.length(), 1 << 20)))
                .replaceAll("q")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .limit(SAMPLE_LINES)
                .toList();
        char best = '\t';
        long mostAgreeing = 0;
        for (char separator : SEPARATORS) {
            long agreeing = agreeingLines(sample, separator);
            if (agreeing > mostAgreeing) {
                best = separator;
                mostAgreeing = agreeing;
            }
        }
        if (mostAgreeing == 0 && isAligned(sample)) {
            return split(source, text.replaceAll("(?m)^ +|^# .*", "").replaceAll(" +", "\t"), '\t');
        }
        return split(source, text, best);
    }

    /** How many lines have the commonest number of this separator, or 0 when most lines have none. */
    private static long agreeingLines(List<String> sample, char separator) {
        Map<Long, Long> linesByCount = sample.stream()
                .map(line -> line.chars().filter(c -> c == separator).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        long lines = linesByCount.values().stream().mapToLong(Long::longValue).sum();
        boolean enough = 2 * lines > sample.size() || (lines >= 2 && 3 * lines >= sample.size());
        return enough ? Collections.max(linesByCount.values()) : 0;
    }

    /** Whether blanks separate columns, as in the edge lists of graph libraries, instead of the words of a name. */
    private static boolean isAligned(List<String> sample) {
        List<List<String>> rows = sample.stream()
                .map(line -> List.of(line.strip().split(" +", -1)))
                .toList();
        if (rows.size() < 2 || rows.stream().map(List::size).distinct().count() > 1) {
            return false;
        }
        List<String> last = rows.get(rows.size() - 1);
        long numerals =
                last.stream().filter(cell -> Numeral.parse(cell) != null).count();
        return last.size() == 2 ? numerals == 2 : last.size() > 2 && numerals > 0;
    }

    private static Grid split(String source, String text, char separator) {
        Grid.Collector rows = new Grid.Collector(source);
        int line = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != '\t' && (text.contains(" \"") || text.contains("\" ")))
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                line = (int) record.getStartingLineNumber();
                rows.add(
                        line,
                        record.getFields().stream().map(FormulaGuard::unguard).toList());
            }
        } catch (CsvParseException | IOException e) {
            throw new BadInputException(
                    source + " cannot be split into cells from line " + (line + 1)
                            + " on. Look there for a quotation mark that is not closed, or save the file again.",
                    e);
        }
        return new Grid(source, "line", rows.rows(), separator == ',', Set.of());
    }
}
