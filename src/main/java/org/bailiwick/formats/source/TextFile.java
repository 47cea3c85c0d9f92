package org.bailiwick.formats.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** Decodes text files in whatever encoding they were saved. */
public final class TextFile {
    /** What Windows programs write in the Americas and western Europe. */
    public static final Charset FALLBACK = Charset.forName("windows-1252");

    private static final List<String> USUAL_ENCODINGS =
            List.of("UTF-8", "windows-1252", "windows-1250", "windows-1251", "Shift_JIS", "GBK");
    private static final List<Charset> UNICODE = Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;
    private static final int HEAD_BYTES = 4096;
    private static final Pattern XML_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    /** Windows writes its own larger code pages under the names of these standards. */
    private static final Map<String, String> SUPERSETS =
            Map.of("Shift_JIS", "windows-31j", "GB2312", "GBK", "EUC-KR", "x-windows-949", "Big5", "x-windows-950");

    /** Text in a code page that nobody named. */
    private static final class GuessedText extends BufferedReader {
        GuessedText(Reader text) {
            super(text);
        }
    }

    private TextFile() {}

    /**
     * The file's text, without a byte-order mark. The encoding is the one that the first bytes show, else the one that
     * the user named, else UTF-8 where the file is mostly valid UTF-8, else a guessed code page with a notice.
     */
    public static Reader open(Path file, Reading reading) throws IOException {
        return open(file, reading, Optional.empty());
    }

    /** The same for XML, from its first tag on. A code page that it declares counts before any guess. */
    public static Reader openXml(Path file, Reading reading) throws IOException {
        String start = start(file);
        Matcher declaration = XML_ENCODING.matcher(start);
        Optional<Charset> declared = declaration.lookingAt() ? named(declaration.group(1)) : Optional.empty();
        Reader text =
                open(file, reading, declared.filter(charset -> !charset.name().startsWith("UTF")));
        for (int blanks = start.indexOf('<'); blanks > 0; blanks--) {
            text.read();
        }
        return text;
    }

    /** The encoding that {@link #open} takes, with the same notices. */
    public static Charset charset(Path file, Reading reading) throws IOException {
        Optional<Charset> known = evident(head(file)).or(() -> chosen(reading));
        return known.isPresent() ? known.get() : guess(file, reading);
    }

    /** Whether this is a reader of {@link #open} whose code page was a guess. */
    static boolean isGuessed(@Nullable Object reader) {
        return reader instanceof GuessedText;
    }

    private static Reader open(Path file, Reading reading, Optional<Charset> declared) throws IOException {
        Optional<Charset> known = evident(head(file)).or(() -> chosen(reading)).or(() -> declared);
        Charset charset = known.isPresent() ? known.get() : guess(file, reading);
        Reader decoded = new InputStreamReader(Files.newInputStream(file), charset);
        BufferedReader text = known.isPresent() || charset.equals(StandardCharsets.UTF_8)
                ? new BufferedReader(decoded)
                : new GuessedText(decoded);
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK.charAt(0)) {
            text.reset();
        }
        return text;
    }

    /** The start of the file as text, good enough to recognize its format. */
    public static String start(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return start(bytes);
        }
    }

    /** The same of a stream, which stays open. */
    public static String start(InputStream bytes) throws IOException {
        byte[] head = bytes.readNBytes(HEAD_BYTES);
        return new String(head, evident(head).orElse(StandardCharsets.ISO_8859_1)).replace(BYTE_ORDER_MARK, "");
    }

    /** The encoding that the user named. */
    public static Optional<Charset> chosen(Reading reading) {
        return reading.options()
                .get(ReadOption.ENCODING)
                .map(name -> named(name)
                        .orElseThrow(() -> new BadInputException(
                                "\"" + name + "\" is no known encoding. Use a name such as UTF-8 or windows-1250.",
                                new Question(ReadOption.ENCODING.key(), USUAL_ENCODINGS))));
    }

    /** Understands the usual names and the bare code pages of .cpg files: "1252", "ANSI 1251", "88591", "65001". */
    public static Optional<Charset> named(String name) {
        String plain = name.strip().replaceFirst("(?i)^(ANSI|OEM) +", "");
        return Stream.of(
                        plain.replaceFirst("^65001$", "UTF-8").replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1"),
                        "windows-" + plain,
                        "cp" + plain,
                        "x-" + plain)
                .filter(candidate -> candidate.matches("[A-Za-z][\\w.:+-]*") && Charset.isSupported(candidate))
                .findFirst()
                .map(Charset::forName)
                .map(charset -> Charset.forName(SUPERSETS.getOrDefault(charset.name(), charset.name())));
    }

    /**
     * The code page of a file that states none and is not UTF-8, with a notice: the one that its words show, else
     * {@link #FALLBACK}.
     *
     * @param start how many bytes of the file come before its text
     */
    public static Charset assumeCodePage(Path file, int start, Reading reading) throws IOException {
        Charset charset = EncodingDetector.detect(file, start).orElse(FALLBACK);
        reportAssumed(String.valueOf(file.getFileName()), charset, reading);
        return charset;
    }

    /** Says that text which is not UTF-8 was read in the {@link #FALLBACK} encoding. */
    public static void reportFallback(String source, Reading reading) {
        reportAssumed(source, FALLBACK, reading);
    }

    private static void reportAssumed(String source, Charset charset, Reading reading) {
        reading.notice(
                Notice.Kind.ASSUMED,
                source + " states no encoding and is not UTF-8, so " + charset.name()
                        + " was assumed. If names look wrong, choose another encoding.");
    }

    private static byte[] head(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(HEAD_BYTES);
        }
    }

    /** From a byte-order mark, or from the zero bytes that UTF-16 gives to Latin letters. */
    private static Optional<Charset> evident(byte[] head) {
        for (Charset charset : UNICODE) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 4 && Math.min(zeros[0], zeros[1]) <= head.length / 50) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    /** Several times faster than decoding. */
    private static boolean isAscii(Path file, Reading reading) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            LongBuffer words = ByteBuffer.wrap(buffer).asLongBuffer();
            long seen = 0;
            while ((seen & HIGH_BITS) == 0 && bytes.read(buffer) >= 0) {
                reading.monitor().at("Reading " + file.getFileName(), Double.NaN);
                for (int i = 0; i < words.capacity(); i++) {
                    seen |= words.get(i);
                }
            }
            return (seen & HIGH_BITS) == 0;
        }
    }

    /** Text in a code page hardly ever forms valid UTF-8 letters, so a file that mostly does has only stray bytes. */
    private static Charset guess(Path file, Reading reading) throws IOException {
        String source = String.valueOf(file.getFileName());
        if (isAscii(file, reading)) {
            return StandardCharsets.UTF_8;
        }
        long letters = 0;
        long strays = 0;
        try (Reader text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            char[] buffer = new char[1 << 16];
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                reading.monitor().at("Reading " + source, Double.NaN);
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == REPLACEMENT) {
                        strays++;
                    } else if (buffer[i] > Byte.MAX_VALUE) {
                        letters++;
                    }
                }
            }
        }
        if (strays > letters) {
            return assumeCodePage(file, 0, reading);
        }
        if (strays > 0) {
            reading.notice(
                    Notice.Kind.WARNING,
                    source + " is UTF-8 except for " + Words.count(strays, "character") + ", shown as " + REPLACEMENT
                            + ". If names look wrong, choose another encoding.");
        }
        return StandardCharsets.UTF_8;
    }
}
