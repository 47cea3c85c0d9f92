package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.TextTable;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.export.TableExport;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.geo.overlay.Crosswalk;
import org.bailiwick.geo.overlay.Geography;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "transfer",
        description = "Bring columns or a plan from another map to this one, such as votes from precincts to blocks.")
public final class TransferCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final CommandSpec spec;
    private final InputOptions input;
    private final SideFile sourceFile;
    private final SideFile planFile;

    @Option(
            names = "--from",
            paramLabel = "MAP",
            required = true,
            description = "The map that has the columns or the plan.")
    private Path from;

    @Option(
            names = "--counts",
            paramLabel = "COLUMN",
            split = ",",
            description = "Columns that add up, such as votes. They are shared out, and keep their totals.")
    private List<String> counts = new ArrayList<>();

    @Option(
            names = "--labels",
            paramLabel = "COLUMN",
            split = ",",
            description = "Other columns, such as a precinct's name. A unit takes the value of most of it.")
    private List<String> labels = new ArrayList<>();

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "A plan on the other map, to bring instead of columns.")
    private @Nullable Path plan;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Share out by population or by area. Default: population, where there is one.")
    private Crosswalk.@Nullable SharedBy by;

    @Option(
            names = "--key",
            paramLabel = "COLUMN",
            description = "A column of the finer map that holds the ids of the coarser, in place of their shapes.")
    private @Nullable String key;

    @Option(
            names = "--whole",
            description =
                    "Bring a unit whole even if most of it lies outside this map, as one that is mostly water may.")
    private boolean whole;

    @Option(
            names = "--zeroes",
            description = "Count 0 for inhabited units that get nothing, instead of leaving them blank.")
    private boolean zeroes;

    @Option(names = "--prefix", paramLabel = "TEXT", description = "Begins the name of each new column.")
    private String prefix = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The table to write, for --join: csv or xlsx. A plan takes any format of export.")
    private Path out;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    record TransferJson(List<Crosswalk.ColumnTotal> totals, List<String> notices) {}

    public TransferCommand(Terminal terminal) {
        this.terminal = terminal;
        spec = CommandSpec.forAnnotatedObject(this);
        input = new InputOptions(spec, "MAP");
        sourceFile = input.namedBy("from", ReadOption.Subject.DATASET);
        planFile = input.sideFile(ReadOption.Subject.PLAN, true);
    }

    public CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() {
        if ((plan == null) == (counts.isEmpty() && labels.isEmpty())) {
            throw new BadInputException("Say what to bring: --counts and --labels, or else --plan.");
        }
        Imported target = input.read(terminal);
        OutputFile file = new OutputFile(out);
        file.requireWritable(target);
        Imported source = sourceFile.read(options -> Importer.read(from, options, Monitor.NONE));
        terminal.tell(source.notices());
        Crosswalk crosswalk = new Crosswalk(
                new Geography(String.valueOf(from.getFileName()), source.dataset(), source.shapes()),
                new Geography(input.fileName(), target.dataset(), target.shapes()),
                new Crosswalk.Method(by, key, whole, zeroes));
        if (plan == null) {
            Crosswalk.Brought brought = crosswalk.columns(counts, labels, prefix);
            file.save(
                    stream -> TableExport.write(target.dataset(), brought.columns(), file.format(), stream), terminal);
            print(brought.totals(), brought.notices());
        } else {
            Crosswalk.BroughtPlan brought = crosswalk.plan(
                    planFile.readPlan(plan, source, false, terminal).territories());
            PlanExport export = new PlanExport(
                    input.baseName(),
                    target.dataset(),
                    target.shapes(),
                    brought.territories(),
                    List.of(),
                    List.of(),
                    List.of());
            file.save(stream -> file.format().write(export, stream), terminal);
            print(List.of(), brought.notices());
        }
        return ExitStatus.DONE;
    }

    private void print(List<Crosswalk.ColumnTotal> totals, List<Notice> notices) {
        if (json) {
            terminal.printJson(
                    new TransferJson(totals, notices.stream().map(Notice::text).toList()));
            return;
        }
        notices.forEach(notice -> terminal.print(notice.text()));
        TextTable table = new TextTable(List.of("Column", "Total", "Brought", "Left out"));
        totals.forEach(total -> table.add(List.of(
                total.column(),
                Words.number(total.total()),
                Words.number(total.brought()),
                Words.number(total.leftOut()))));
        table.print(terminal);
    }
}
