package org.bailiwick.server.database;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.model.Words;

/**
 * The contents of a backup, which is a zip of this as JSON and of each table in the text format of COPY. That format
 * is the same in every major version of PostgreSQL.
 *
 * @param schema the last migration that the database had
 */
public record Manifest(String program, String createdAt, int schema, List<Table> tables, List<Sequence> sequences) {
    static final String ENTRY = "bailiwick-backup.json";

    public record Table(String name, List<String> columns, long rows) {
        static String entry(String name) {
            return "tables/" + name + ".tsv";
        }
    }

    public record Sequence(String name, long last) {}

    /** Such as "2 datasets, 3 plans, 14 versions". */
    public String summary() {
        return Stream.of("dataset", "plan", "version", "account")
                .flatMap(noun -> tables.stream()
                        .filter(table -> table.name().equals(noun + "s"))
                        .map(table -> Words.count(table.rows(), noun)))
                .collect(Collectors.joining(", "));
    }
}
