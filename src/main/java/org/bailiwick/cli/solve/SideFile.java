package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.plan.CentersReader;
import org.bailiwick.formats.plan.ImportedCenters;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Center;
import org.bailiwick.model.Monitor;
import org.jspecify.annotations.Nullable;

/** A file that is read for the dataset, such as a plan. The dataset's flags do not reach it, so it never asks for one. */
final class SideFile {
    private final InputOptions input;
    private final @Nullable ReadingFlags flags;

    SideFile(InputOptions input, @Nullable ReadingFlags flags) {
        this.input = input;
        this.flags = flags;
    }

    /** Reads a plan for the dataset and tells its notices. */
    ImportedPlan readPlan(Path plan, Imported dataset, boolean allowsOverlap, Terminal terminal) {
        ImportedPlan imported =
                read(options -> PlanReader.read(plan, dataset.dataset(), dataset.shapes(), allowsOverlap, options));
        terminal.tell(imported.notices());
        return imported;
    }

    /** Reads where the incumbents live and tells its notices. */
    List<Center> readHomes(Path homes, Imported map, Terminal terminal) {
        ImportedCenters imported =
                read(options -> CentersReader.readHomes(homes, map.dataset(), map.shapes(), map.system(), options));
        terminal.tell(imported.notices());
        return imported.centers();
    }

    /** Reads with a reader that leaves notices, and tells them. */
    <T> T read(Terminal terminal, Function<Reading, T> reader) {
        return read(options -> {
            Reading reading = new Reading(options, Monitor.NONE);
            T content = reader.apply(reading);
            terminal.tell(reading.notices());
            return content;
        });
    }

    <T> T read(Function<ReadOptions, T> reader) {
        Map<ReadOption, String> values = input.common();
        if (flags != null) {
            values.putAll(flags.given());
        }
        try {
            return reader.apply(new ReadOptions(values));
        } catch (BadInputException refusal) {
            throw answerable(refusal);
        }
    }

    private BadInputException answerable(BadInputException refusal) {
        Question question = refusal.question();
        if (question == null) {
            return refusal;
        }
        Optional<String> own = Optional.ofNullable(flags).flatMap(some -> some.nameOf(question.option()));
        if (own.isPresent()) {
            return new BadInputException(
                    refusal.getMessage(), new Question(own.get(), question.choices(), question.candidates()));
        }
        boolean isOutOfReach = Stream.of(ReadOption.values())
                .anyMatch(
                        option -> option.key().equals(question.option()) && option.subject() != ReadOption.Subject.ANY);
        return isOutOfReach
                ? new BadInputException(
                        refusal.getMessage()
                                + " No flag says that for this file: save what you mean as a file of its own.",
                        refusal)
                : refusal;
    }
}
