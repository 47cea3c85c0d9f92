package org.bailiwick.formats.source;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text in a script other than Latin. Detectors take a few Western accents for Cyrillic or
 * Chinese, so one is asked only where whole words lie outside ASCII, and believed only if its answer spells words.
 */
final class EncodingDetector {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LONGEST_WORD = 200;
    /** The detector wants some hundreds of letters before it commits itself. */
    private static final int ENOUGH_BYTES = 4096;
    /** Western words have two accents in a row, as "ção" has, but hardly ever three. */
    private static final Pattern RUN = Pattern.compile("[\\x80-\\xff]{3,}");

    private static final Pattern FOREIGN_WORD = Pattern.compile("(?!.*\\p{Ll}\\p{Lu})[\\p{L}\\p{M}&&\\P{IsLatin}]{2,}");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\p{P}\\p{Z}\\p{N}]+");
    private static final String CYRILLIC = "windows-1251";
    /** A few names cannot tell these code pages from the far commoner ones of Windows. */
    private static final Map<String, String> LIKELIER =
            Map.of("MACCYRILLIC", CYRILLIC, "ISO-8859-7", "windows-1253", "TIS620", "windows-874");

    private EncodingDetector() {}

    /** @param start how many bytes of the file come before its text */
    static Optional<Charset> detect(Path file, int start) throws IOException {
        byte[] words = wordsOutsideAscii(file, start);
        if (!hasRuns(new String(words, StandardCharsets.ISO_8859_1))) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        for (int fed = 0; fed < ENOUGH_BYTES; fed += words.length) {
            detector.handleData(words);
        }
        detector.dataEnd();
        // The detector knows Russian and Bulgarian only, and gives up on other Cyrillic text.
        return Stream.concat(Stream.ofNullable(detector.getDetectedCharset()), Stream.of(CYRILLIC))
                .flatMap(name -> TextFile.named(LIKELIER.getOrDefault(name, name)).stream())
                .filter(charset -> spellsWords(new String(words, charset), charset))
                .findFirst();
    }

    private static boolean hasRuns(String bytes) {
        long inRuns = RUN.matcher(bytes)
                .results()
                .mapToLong(run -> run.end() - run.start())
                .sum();
        return 3 * inRuns > bytes.chars().filter(c -> c > Byte.MAX_VALUE).count();
    }

    private static boolean spellsWords(String text, Charset charset) {
        // KOI8 has its small letters where Windows has its capitals.
        if (charset.name().startsWith("KOI8") && text.chars().noneMatch(Character::isUpperCase)) {
            return false;
        }
        List<String> words =
                WORD_BREAK.splitAsStream(text).filter(word -> word.length() > 1).toList();
        return 3 * words.stream().filter(FOREIGN_WORD.asMatchPredicate()).count() > 2L * words.size();
    }

    /** No code page has a blank or a comma as a character's second byte, so words can be split before decoding. */
    private static byte[] wordsOutsideAscii(Path file, int start) throws IOException {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        ByteArrayOutputStream word = new ByteArrayOutputStream();
        boolean isAscii = true;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(start);
            for (int next = 0; next >= 0 && words.size() < SAMPLE_BYTES; ) {
                next = in.read();
                if (next >= '@' && word.size() < LONGEST_WORD) {
                    word.write(next);
                    isAscii &= next <= Byte.MAX_VALUE;
                    continue;
                }
                if (!isAscii) {
                    word.writeTo(words);
                    words.write(' ');
                }
                word.reset();
                isAscii = true;
            }
        }
        return words.toByteArray();
    }
}
