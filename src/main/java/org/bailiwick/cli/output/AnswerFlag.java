package org.bailiwick.cli.output;

import java.util.regex.Pattern;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.problem.ParameterSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flag that answers a question, written so that it can be pasted into a shell. */
public final class AnswerFlag {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_%+:,./@-]+");

    private AnswerFlag() {}

    /** The end of a refusal; empty where it asks nothing, or the command has no such flag. */
    public static String advice(@Nullable Question question, CommandSpec command) {
        if (question == null) {
            return "";
        }
        String name = ParameterSpec.flagFor(question.option());
        OptionSpec flag = command.findOption(name);
        if (flag == null) {
            return "";
        }
        if (flag.typeInfo().isBoolean()) {
            return " Use " + name;
        }
        return question.choices().isEmpty()
                ? " Use " + name + " " + flag.paramLabel()
                : " For example: " + typed(name, question.choices().get(0));
    }

    public static String typed(String flag, String value) {
        String word = NEEDS_NO_QUOTES.matcher(value).matches() ? value : "'" + value.replace("'", "'\\''") + "'";
        return flag + (value.startsWith("-") ? "=" : " ") + word;
    }
}
