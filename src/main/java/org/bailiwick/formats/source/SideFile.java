package org.bailiwick.formats.source;

import java.util.Map;
import java.util.function.Function;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;

/** A file beside the dataset's. It has options of its own for what the common readers know as the layer and the CRS. */
@Internal
public enum SideFile {
    JOIN,
    PLAN,
    CENTERS;

    /** Reads with this file's options in place of the common ones, and words any question in them too. */
    public <T> T read(ReadOptions given, Function<ReadOptions, T> reader) {
        ReadOptions options = given;
        for (Map.Entry<ReadOption, ReadOption> own : ownOptions().entrySet()) {
            if (given.get(own.getValue()).isPresent()) {
                options = options.with(own.getKey(), given.get(own.getValue()).orElseThrow());
            }
        }
        try {
            return reader.apply(options);
        } catch (BadInputException refusal) {
            throw reworded(refusal);
        }
    }

    private BadInputException reworded(BadInputException refusal) {
        Question question = refusal.question();
        for (Map.Entry<ReadOption, ReadOption> own : ownOptions().entrySet()) {
            if (question != null && question.option().equals(own.getKey().key())) {
                return new BadInputException(
                        refusal.getMessage(),
                        new Question(own.getValue().key(), question.choices(), question.candidates()));
            }
        }
        return refusal;
    }

    private Map<ReadOption, ReadOption> ownOptions() {
        return switch (this) {
            case JOIN -> Map.of(ReadOption.LAYER, ReadOption.JOIN_LAYER);
            case PLAN -> Map.of(ReadOption.LAYER, ReadOption.PLAN_LAYER, ReadOption.CRS, ReadOption.PLAN_CRS);
            case CENTERS -> Map.of(ReadOption.LAYER, ReadOption.CENTERS_LAYER, ReadOption.CRS, ReadOption.CENTERS_CRS);
        };
    }
}
