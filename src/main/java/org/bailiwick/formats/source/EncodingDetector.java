package org.bailiwick.formats.source;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text in a script other than Latin. Detectors take a few Western accents for Cyrillic or
 * Chinese, so one is asked only where whole words lie outside ASCII.
 */
final class EncodingDetector {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LONGEST_WORD = 200;
    /** Western words have two accents in a row, as "ção" has, but hardly ever three. */
    private static final Pattern RUN = Pattern.compile("[\\x80-\\xff]{3,}");
    /** The detector wants some hundreds of letters before it commits itself. */
    private static final int ENOUGH_BYTES = 4096;

    private EncodingDetector() {}

    /** @param start how many bytes of the file come before its text */
    static Optional<Charset> detect(Path file, int start) throws IOException {
        byte[] words = foreignWords(file, start);
        String bytes = new String(words, StandardCharsets.ISO_8859_1);
        long high = bytes.chars().filter(c -> c > Byte.MAX_VALUE).count();
        long inRuns = RUN.matcher(bytes)
                .results()
                .mapToLong(run -> run.end() - run.start())
                .sum();
        if (3 * inRuns <= high) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        for (int fed = 0; fed < ENOUGH_BYTES; fed += words.length) {
            detector.handleData(words);
        }
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .flatMap(TextFile::named)
                .filter(charset -> new String(words, charset).indexOf('\uFFFD') < 0);
    }

    /** The words that have a byte outside ASCII. No code page has a blank or a comma as a character's second byte. */
    private static byte[] foreignWords(Path file, int start) throws IOException {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        ByteArrayOutputStream word = new ByteArrayOutputStream();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(start);
            for (int next = in.read(); next >= 0 && words.size() < SAMPLE_BYTES; next = in.read()) {
                if (next > Byte.MAX_VALUE || (next >= '@' && word.size() > 0)) {
                    word.write(next);
                } else if (word.size() > 0) {
                    word.write(' ');
                    words.writeBytes(word.size() <= LONGEST_WORD ? word.toByteArray() : new byte[0]);
                    word.reset();
                }
            }
        }
        words.writeBytes(word.toByteArray());
        return words.toByteArray();
    }
}
