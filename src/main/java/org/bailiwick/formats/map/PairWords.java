package org.bailiwick.formats.map;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.table.InputText;

/** The lines of a file that lists neighbors as words, once a first pass has shown that they are within the limits. */
final class PairWords {
    private long lines;
    private long words;

    private PairWords() {}

    static List<String> lines(InputText text) {
        PairWords survey = new PairWords();
        text.forEachLine(line -> survey.count(line, text.source()));
        List<String> lines = new ArrayList<>();
        text.forEachLine(lines::add);
        return lines;
    }

    private void count(String line, String source) {
        for (int i = 0; i < line.length(); i++) {
            words += !parts(line.charAt(i)) && (i == 0 || parts(line.charAt(i - 1))) ? 1 : 0;
        }
        if (++lines > Limits.ROWS) {
            throw Limits.passed(Limits.ROWS, source, "rows", "line " + lines, Limits.CUT_DOWN);
        }
        if (words > Limits.CELLS) {
            throw Limits.passed(Limits.CELLS, source, "cells", "line " + lines, Limits.CUT_DOWN);
        }
    }

    private static boolean parts(char c) {
        return c == ',' || c == ';' || c == ':' || c == '\t' || Character.isSpaceChar(c);
    }
}
