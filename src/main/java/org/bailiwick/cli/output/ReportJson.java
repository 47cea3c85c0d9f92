package org.bailiwick.cli.output;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Report;

/** The answer to a what-if question as {@code --json} prints it. */
public record ReportJson(String summary, List<String> columns, List<RowJson> rows) {
    record RowJson(List<Report.Cell> cells, List<String> vertices, List<List<String>> edges) {}

    public static ReportJson of(Report report, Dataset dataset) {
        List<RowJson> rows = report.rows().stream()
                .map(row -> new RowJson(
                        row.cells(),
                        ResultJson.ids(dataset, row.vertices()),
                        ResultJson.pairs(dataset, IntStream.of(row.edges()))))
                .toList();
        return new ReportJson(report.summary(), report.columns(), rows);
    }
}
