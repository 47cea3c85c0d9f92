package org.bailiwick.formats.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Headers;

/**
 * Two headers that differ by a pair of opposite marks, as src_host and dst_host do.
 *
 * @param subject the rest of the headers as a {@linkplain Headers#key key}, without words such as "side" and "end"
 * @param inWords whether the marks are words; single letters and digits also number the items of a series
 */
@Internal
public record EndHeaders(String subject, boolean inWords) {
    private record Marks(String near, String far) {}

    /** An empty mark stands for a header that has none, as "device" beside "remote device". */
    private static final List<Marks> MARKS = Stream.of(
                    "from:to",
                    "source:target",
                    "source:destination",
                    "source:dest",
                    "source:sink",
                    "src:dst",
                    "src:dest",
                    "src:tgt",
                    "src:nbr",
                    "source:neighbor",
                    "origin:destination",
                    "orig:dest",
                    "start:end",
                    "init:term",
                    "tail:head",
                    "local:remote",
                    "local:peer",
                    "local:neighbor",
                    "near:far",
                    "parent:child",
                    "focal:neighbor",
                    "von:nach",
                    "a:b",
                    "a:z",
                    "u:v",
                    "i:j",
                    "1:2",
                    ":neighbors",
                    ":neighbours",
                    ":neighbor",
                    ":neighbour",
                    ":nbr",
                    ":remote",
                    ":peer",
                    ":destination")
            .map(pair -> pair.split(":", -1))
            .map(pair -> new Marks(pair[0], pair[1]))
            .toList();

    private static final Pattern SIDE = Pattern.compile("side|endpoint|end|termination");
    private static final Pattern NOUN =
            Pattern.compile("node|vertex|site|router|host|computer|device|switch|system|name|id$|^id");

    /** Empty unless the first header marks the near end and the second the far one. */
    public static Optional<EndHeaders> of(String first, String second) {
        String near = Headers.key(first);
        String far = Headers.key(second);
        return withSameRest(near, far).or(() -> withNouns(near, far));
    }

    private static Optional<EndHeaders> withSameRest(String near, String far) {
        for (Marks marks : MARKS) {
            for (int at = far.indexOf(marks.far); at >= 0; at = far.indexOf(marks.far, at + 1)) {
                String before = far.substring(0, at);
                String after = far.substring(at + marks.far.length());
                if (near.equals(before + marks.near + after) && !isInNumber(before, marks, after)) {
                    return Optional.of(new EndHeaders(withoutSides(before + after), marks.far.length() > 1));
                }
            }
        }
        return Optional.empty();
    }

    /** P0001 and P0002 are cells of a census table. */
    private static boolean isInNumber(String before, Marks marks, String after) {
        return marks.far.equals("2") && (before.matches(".*\\d") || after.matches("\\d.*"));
    }

    /** Headers such as "Local device" and "Remote host" differ in their nouns too. */
    private static Optional<EndHeaders> withNouns(String near, String far) {
        Marks left =
                new Marks(NOUN.matcher(near).replaceAll(""), NOUN.matcher(far).replaceAll(""));
        return MARKS.contains(left) ? Optional.of(new EndHeaders("name", left.far.length() > 1)) : Optional.empty();
    }

    private static String withoutSides(String key) {
        return SIDE.matcher(key).replaceAll("");
    }

    /** Whether the headers name the ends and nothing else, as from and to do. */
    public boolean isBare() {
        return subject.isEmpty();
    }

    /** Whether two headers in any language are built alike: they differ in one word, or one extends the other. */
    public static boolean areAlike(String first, String second) {
        List<String> one = Headers.words(first);
        List<String> other = Headers.words(second);
        if (one.size() > 1 && one.size() == other.size()) {
            return IntStream.range(0, one.size())
                            .filter(word -> !one.get(word).equals(other.get(word)))
                            .count()
                    == 1;
        }
        String a = Headers.key(first);
        String b = Headers.key(second);
        return !a.isEmpty() && !b.isEmpty() && (a.contains(b) || b.contains(a));
    }

    /** The two of these names that are marked as ends, the near one first; empty unless there is just one such pair. */
    public static List<String> onlyPair(List<String> names) {
        List<String> found = new ArrayList<>();
        for (String first : names) {
            names.stream()
                    .filter(second -> of(first, second).isPresent())
                    .forEach(second -> found.addAll(List.of(first, second)));
        }
        return found.size() == 2 ? found : List.of();
    }
}
