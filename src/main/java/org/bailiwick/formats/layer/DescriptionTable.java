package org.bailiwick.formats.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Finds the attributes that ArcGIS and others write into a placemark's description, as an HTML table or list. */
final class DescriptionTable {
    private static final Pattern ROW_START = Pattern.compile("(?i)<(tr|li)\\b[^<>]*+>");
    private static final Pattern ROW_END = Pattern.compile("(?i)</(tr|li|table)\\b");
    /** GeoServer marks the two halves of a list item with classes. */
    private static final Pattern CELL_START = Pattern.compile("(?i)<t[dh]\\b[^<>]*+>|<span class=\"atr-[^<>]*+>");

    private static final Pattern TAG = Pattern.compile("</?[A-Za-z][^<>]*+>");

    record Row(String name, String value) {}

    private DescriptionTable() {}

    /** The rows of two cells. Others hold a title, or the table of attributes itself. */
    static List<Row> rows(String html) {
        List<Row> rows = new ArrayList<>();
        for (String row : ROW_START.split(html, -1)) {
            String[] cells = CELL_START.split(ROW_END.split(row, 2)[0], -1);
            if (cells.length == 3) {
                String value = plain(cells[2]);
                rows.add(new Row(plain(cells[1]).replaceFirst("\\h*:$", ""), value.equals("<Null>") ? "" : value));
            }
        }
        return rows;
    }

    /** The text without its markup. */
    static String plain(String html) {
        String text = TAG.matcher(html).replaceAll("");
        try {
            return StringEscapeUtils.unescapeHtml4(text).replace('\u00A0', ' ').strip();
        } catch (IllegalArgumentException noSuchCharacter) {
            return text.strip();
        }
    }
}
