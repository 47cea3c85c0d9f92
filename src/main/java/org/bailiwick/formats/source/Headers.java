package org.bailiwick.formats.source;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bailiwick.Internal;

/** What a column's name says, whatever its letter case, accents and punctuation. */
@Internal
public final class Headers {
    private static final Pattern NOT_NAME = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern WORD_BREAK = Pattern.compile(
            "[^\\p{L}\\p{N}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

    private Headers() {}

    /** Its letters and digits, in lower case and without accents. */
    public static String key(String name) {
        return NOT_NAME.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Its words and numbers as keys: "srcPort_2" has src, port and 2. */
    public static List<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .map(Headers::key)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
