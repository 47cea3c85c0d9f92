package org.bailiwick.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.formats.table.cells.TableTally;
import org.bailiwick.model.BadInputException;

/** Splits CSV, TSV and their like into cells, finding the separator. */
final class DelimitedText {
    /** In a tie the comma comes last, because it also occurs in numbers and names. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int SAMPLE_LINES = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?(?=[\\r\\n])");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private final InputText text;
    private final int skipped;
    private final char separator;
    private final boolean aligned;

    /** @param skipped the characters that only declare the separator */
    private DelimitedText(InputText text, int skipped, char separator, boolean aligned) {
        this.text = text;
        this.skipped = skipped;
        this.separator = separator;
        this.aligned = aligned;
    }

    /** @param mostRows under the header */
    static Grid read(InputText text, int mostRows) throws IOException {
        String start = start(text);
        Matcher declared = DECLARED.matcher(start);
        if (declared.lookingAt()) {
            return new DelimitedText(text, declared.end(), declared.group(1).charAt(0), false).grid(mostRows);
        }
        List<String> sample = QUOTED.matcher(start)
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
        return new DelimitedText(text, 0, best, mostAgreeing == 0 && isAligned(sample)).grid(mostRows);
    }

    private static String start(InputText text) throws IOException {
        CharBuffer start = CharBuffer.allocate((int) Math.min(SAMPLE_CHARACTERS, text.bytes()));
        try (Reader reader = text.open()) {
            while (start.hasRemaining() && reader.read(start) >= 0) {
                // A reader may hand over less than there is room for.
            }
        }
        return start.flip().toString();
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

    private Grid grid(int mostRows) throws IOException {
        boolean trims = separator != '\t' && hasBlankBesideQuote();
        if (text.needsSurvey()) {
            split(new CsvRows(new TableTally(text.source(), "line", mostRows), null), trims);
        }
        TableTally tally = new TableTally(text.source(), "line", mostRows);
        Grid.Collector rows = new Grid.Collector(tally);
        split(new CsvRows(tally, rows), trims);
        return new Grid(text.source(), "line", rows.rows(), separator == ',', Set.of());
    }

    private boolean hasBlankBesideQuote() throws IOException {
        try (Reader reader = text.open()) {
            char[] buffer = new char[1 << 16];
            String last = "";
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                String part = last + new String(buffer, 0, count);
                if (part.indexOf('"') >= 0 && (part.contains(" \"") || part.contains("\" "))) {
                    return true;
                }
                last = part.substring(part.length() - 1);
            }
            return false;
        }
    }

    private void split(CsvRows rows, boolean trims) throws IOException {
        try (Reader reader = aligned ? new AlignedText(text.cursor()) : text.open()) {
            for (int i = 0; i < skipped; i++) {
                reader.read();
            }
            CsvReader.builder()
                    .fieldSeparator(separator)
                    .skipEmptyLines(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(false)
                    .trimWhitespacesAroundQuotes(trims)
                    .maxBufferSize(Limits.SHAPE_CHARACTERS)
                    .build(rows, reader)
                    .forEach(row -> {});
        } catch (CsvParseException e) {
            throw refusal(e, "line " + rows.line());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** FastCSV wraps whatever is thrown while it splits, also a refusal, a cancellation or a lack of memory. */
    private RuntimeException refusal(CsvParseException failure, String place) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException own && !(cause instanceof CsvParseException)) {
            return own;
        }
        if (String.valueOf(cause.getMessage()).contains("buffer size")) {
            return Limits.endlessValue(text.source(), place);
        }
        return new BadInputException(
                text.source() + " cannot be split into cells from " + place
                        + " on. Look there for a quotation mark that is not closed, or save the file again.",
                failure);
    }
}
