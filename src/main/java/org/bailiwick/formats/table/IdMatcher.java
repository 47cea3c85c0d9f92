package org.bailiwick.formats.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Finds the vertices that a table's cells mean. An exact id counts first. Then comes an id that differs only in what
 * spreadsheets and the Census change (zeros, letter case, a prefix such as 1000000US), and then a name; both only where
 * one vertex alone fits.
 */
public final class IdMatcher {
    /** What {@link #match} gives for a cell that fits no vertex, or several. */
    public static final int NONE = -1;

    private static final int SEVERAL = -2;
    private static final int SAMPLE_ROWS = 500;
    private static final long LARGE_TABLE_CELLS = 200_000;
    private static final Pattern CENSUS_PREFIX = Pattern.compile("^\\d{3}[0-9a-z]{2,4}us(?=\\d)");
    private static final Pattern SPARE_ZEROS = Pattern.compile("^0+(?=\\d)|(?<=\\d)\\.0+$|\\.$");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");
    private static final Pattern ID_HEADER = Pattern.compile("(geo|block|unit|node|tract)?(id|code|key|fips)\\d*");

    private static final Pattern LIST_HEADER = Pattern.compile(
            ".*(id|code|key|fips|name|label|center|centre|host|replica|site|server|computer|node|vertex|vertice|unit|block|tract|county|depot|location|place)s?\\d*");

    private final List<String> ids;
    private final List<String> names;
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<String, Integer> byLooseId = new HashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();

    public IdMatcher(Dataset dataset) {
        this(dataset.vertices().ids(), dataset.vertices().names());
    }

    public IdMatcher(List<String> ids, List<String> names) {
        this.ids = ids;
        this.names = names;
        for (int v = 0; v < ids.size(); v++) {
            byId.merge(ids.get(v), v, (a, b) -> SEVERAL);
        }
        byId.remove("");
    }

    /** Finds vertices by their values in a column. A value that several share fits none. */
    static IdMatcher of(Column key) {
        List<String> values = IntStream.range(0, key.size()).mapToObj(key::text).toList();
        return new IdMatcher(values, values);
    }

    public int match(String cell) {
        return Math.max(NONE, lookUp(cell));
    }

    private int lookUp(String cell) {
        Integer exact = byId.get(cell);
        if (exact != null || cell.isEmpty()) {
            return exact == null ? NONE : exact;
        }
        if (byLooseId.isEmpty()) {
            for (int v = 0; v < ids.size(); v++) {
                byLooseId.merge(loose(ids.get(v)), v, (a, b) -> SEVERAL);
                if (!names.get(v).equals(ids.get(v))) {
                    byName.merge(folded(names.get(v)), v, (a, b) -> SEVERAL);
                }
            }
        }
        return byLooseId.getOrDefault(loose(cell), byName.getOrDefault(folded(cell), NONE));
    }

    /** Those of the distinct texts that differ from another only in letter case, punctuation or zeros. */
    public static List<String> lookalikes(List<String> texts) {
        return texts.stream()
                .collect(Collectors.groupingBy(IdMatcher::loose, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    private static String folded(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static String loose(String id) {
        return SPARE_ZEROS
                .matcher(CENSUS_PREFIX.matcher(folded(id)).replaceFirst(""))
                .replaceAll("");
    }

    /** Each row's vertex or {@link #NONE}, with a notice when ids were repaired. Ids that lost digits are refused. */
    public int[] matchAll(Table table, int column, List<Notice> notices) {
        int[] vertices = table.column(column).stream().mapToInt(this::match).toArray();
        List<String> repaired = new ArrayList<>();
        String example = "";
        for (int row = 0; row < vertices.length; row++) {
            String cell = table.cell(row, column);
            if (vertices[row] == NONE) {
                requireDigits(table, row, column);
            } else if (!cell.equals(ids.get(vertices[row])) && byLooseId.containsKey(loose(cell))) {
                repaired.add(ids.get(vertices[row]));
                example = repaired.size() == 1 ? cell : example;
            }
        }
        if (!repaired.isEmpty()) {
            boolean zeros = repaired.get(0).endsWith(example) && repaired.get(0).startsWith("0");
            notices.add(new Notice(
                    Notice.Kind.REPAIRED,
                    "In " + table.source() + ", "
                            + (zeros ? "lost leading zeros were restored to " : "the spelling was adjusted of ")
                            + Words.count(repaired.size(), "id") + ": " + example + " is " + repaired.get(0) + ".",
                    repaired));
        }
        return vertices;
    }

    private static void requireDigits(Table table, int row, int column) {
        if (SCIENTIFIC.matcher(table.cell(row, column)).matches()) {
            throw table.refusal(
                    row,
                    column,
                    "so the ids were saved in scientific notation and their digits are lost."
                            + " Export the column again as text.");
        }
    }

    /** A row that matched nothing, for a message: "x7 (line 9)". */
    public String describe(Table table, int row, int column) {
        String cell = table.cell(row, column);
        return (cell.isEmpty() ? "an empty id" : cell) + " (" + table.place(row)
                + (lookUp(cell) == SEVERAL ? ", which fits several)" : ")");
    }

    /** Of the eligible columns, those that name the most vertices, those headed like ids first; empty when none names any. */
    public List<Integer> bestColumns(Table table, IntPredicate eligible) {
        long[] counts = IntStream.range(0, table.header().size())
                .mapToLong(column -> !eligible.test(column)
                        ? 0
                        : Arrays.stream(sample(table, column))
                                .filter(v -> v != NONE)
                                .distinct()
                                .count())
                .toArray();
        long most = Arrays.stream(counts).max().orElse(0);
        if (most == 0) {
            requireDigits(table);
            return List.of();
        }
        List<Integer> headed = IntStream.range(0, counts.length)
                .filter(column ->
                        2 * counts[column] > most && isHeadedAsId(table.header().get(column)))
                .boxed()
                .toList();
        List<Integer> candidates =
                headed.isEmpty() ? IntStream.range(0, counts.length).boxed().toList() : headed;
        long best =
                candidates.stream().mapToLong(column -> counts[column]).max().orElse(0);
        return candidates.stream().filter(column -> counts[column] == best).toList();
    }

    /** Whether two columns name the same vertices, as a column of ids and one of names do. */
    public boolean agree(Table table, int first, int second) {
        return Arrays.equals(sample(table, first), sample(table, second));
    }

    /** For a table that matches nothing: refuses it if that is because its ids lost their digits. */
    void requireDigits(Table table) {
        for (int column = 0; column < table.header().size() && table.rowCount() > 0; column++) {
            if (column == 0 || Keys.isHeadedAsCode(table.header().get(column))) {
                requireDigits(table, 0, column);
            }
        }
    }

    /** Spares a large table the trial of each of its many counts, whose values repeat. */
    boolean mayNameVertices(Table table, int column) {
        int step = 1 + table.rowCount() / SAMPLE_ROWS;
        List<String> cells = IntStream.iterate(0, row -> row < table.rowCount(), row -> row + step)
                .mapToObj(row -> table.cell(row, column))
                .toList();
        return (long) table.rowCount() * table.header().size() < LARGE_TABLE_CELLS
                || 10 * cells.stream().distinct().count() > 9L * cells.size()
                || isHeadedAsId(table.header().get(column));
    }

    /** The vertex, or {@link #NONE}, of the same spread of rows for every column. */
    int[] sample(Table table, int column) {
        // A table may cover much more than the dataset, so a sample without a hit proves nothing.
        int step = table.rowCount() > 2 * ids.size()
                ? Math.max(1, ids.size() / SAMPLE_ROWS)
                : 1 + table.rowCount() / SAMPLE_ROWS;
        return IntStream.iterate(0, row -> row < table.rowCount(), row -> row + step)
                .map(row -> match(table.cell(row, column)))
                .toArray();
    }

    static boolean isHeadedAsId(String header) {
        return ID_HEADER.matcher(Table.key(header)).matches();
    }

    /** The table without a header if its first row is data: it starts with a known id, is all numbers, or is one word that heads no list. */
    public Table settleHeader(Table table) {
        Table whole = table.withoutHeader();
        if (whole.rowCount() == 0) {
            return table;
        }
        if (whole.header().size() == 1) {
            boolean headed = match(whole.cell(0, 0)) == NONE
                    && LIST_HEADER.matcher(Table.key(whole.cell(0, 0))).matches();
            return headed ? table : whole;
        }
        List<String> first = IntStream.range(0, whole.header().size())
                .mapToObj(column -> whole.cell(0, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean known = !first.isEmpty() && match(whole.cell(0, 0)) != NONE;
        return known || (!whole.cell(0, 0).isEmpty() && first.stream().allMatch(Table::isAmount)) ? whole : table;
    }
}
