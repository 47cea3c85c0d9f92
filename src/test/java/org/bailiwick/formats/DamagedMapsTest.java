package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.formats.MapFiles.SAMPLES;
import static org.bailiwick.formats.MapFiles.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged or oversized file is read or refused with a message; nothing else may come of it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedMapsTest {
    private static final int ROUNDS = Integer.getInteger("damage.rounds", 60);
    private static final String SYNTAX = "[]{},:\"-.e0123456789";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}, seed {1}")
    @CsvSource({
        "island-enclave-multipart.geojson, 1",
        "quantized.topojson, 2",
        "two-layers.gpkg, 3",
        "mac-nested-folder.zip, 4",
        "dual-graph.json, 5"
    })
    void damagedFiles(String sample, long seed) throws IOException {
        Random random = new Random(seed);
        byte[] whole = Files.readAllBytes(SAMPLES.resolve(sample));
        for (int round = 0; round < ROUNDS; round++) {
            readOrRefuse(Files.write(folder.resolve(sample), damage(whole, random)), round);
        }
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @CsvSource({"projected-feet.zip, 6", "cp1252-with-cpg.zip, 7"})
    void damagedPartsOfAShapefile(String sample, long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, byte[]> parts = MapFiles.unzip(sample);
        List<String> names = List.copyOf(parts.keySet());
        for (int round = 0; round < 2 * ROUNDS; round++) {
            MapFiles.write(folder, parts);
            String name = names.get(round % names.size());
            readOrRefuse(Files.write(folder.resolve(name), damage(parts.get(name), random)), round);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocks.geojson", "quantized.topojson", "projected-feet.zip", "dual-graph.json"})
    void aFileCutShortIsNeverReadAsASmallerMap(String sample) throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve(sample));
        for (int length = 0; length < whole.length - 2; length += 1 + whole.length / 40) {
            Path file = Files.write(folder.resolve(sample), Arrays.copyOf(whole, length));
            assertThat(refusal(file, ReadOptions.NONE)).hasMessageContaining(sample);
        }
    }

    @Test
    void entriesAreNotWrittenUnderTheirOwnPaths() throws IOException {
        Path outside = folder.resolve("outside.geojson");
        byte[] map = MapFiles.squares("'id':'a'").getBytes(StandardCharsets.UTF_8);
        for (String name : List.of(outside.toString(), "../".repeat(20) + outside)) {
            assertThat(MapFiles.read(MapFiles.zip(folder.resolve("map.zip"), Map.of(name, map)))
                            .dataset()
                            .size())
                    .isOne();
            assertThat(outside).doesNotExist();
        }
    }

    @Test
    void anArchiveIsHeldToTheSizesThatItDeclares() throws IOException {
        Map<String, byte[]> parts = MapFiles.unzip("projected-feet.zip");
        assertThat(refusal(declaring(parts, 4_000_000_000L), ReadOptions.NONE))
                .hasMessageContaining("8,000,000,000 bytes when unpacked");
        assertThat(refusal(declaring(parts, 10), ReadOptions.NONE)).hasMessageContaining("damaged");
    }

    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.geojson");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertThat(refusal(file, ReadOptions.NONE)).hasMessageContaining("more than 2,000,000,000 bytes");
    }

    @Test
    void deepNestingAndEndlessFieldsAreRefused() throws IOException {
        Path file = folder.resolve("map.json");
        Files.writeString(file, "{\"geometry\":{\"coordinates\":" + "[".repeat(100_000));
        assertThat(refusal(file, ReadOptions.NONE)).hasMessageContaining("64 levels");
        Files.writeString(
                file,
                MapFiles.squares(IntStream.rangeClosed(0, Limits.FIELDS)
                        .mapToObj(field -> "'f" + field + "':1")
                        .collect(Collectors.joining(","))));
        assertThat(refusal(file, ReadOptions.NONE)).hasMessageContaining("5,000 fields");
    }

    /** An archive whose directory gives this size for every entry. */
    private Path declaring(Map<String, byte[]> entries, long size) throws IOException {
        Path file = MapFiles.zip(folder.resolve("map.zip"), entries);
        ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int directoryEntry = 0x02014b50;
        int sizeOffset = 24;
        IntStream.range(0, zip.limit() - sizeOffset)
                .filter(at -> zip.getInt(at) == directoryEntry)
                .forEach(at -> zip.putInt(at + sizeOffset, (int) size));
        return Files.write(file, zip.array());
    }

    private void readOrRefuse(Path file, int round) {
        try {
            Imported map = MapFiles.read(file);
            assertThat(map.shapes().vertices())
                    .as("round %d", round)
                    .hasSize(map.dataset().size())
                    .allMatch(shape -> shape.isValid() && !shape.isEmpty());
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).as("round %d", round).doesNotContain("Exception", folder.toString());
            assertThat(refusal.getCause() instanceof OutOfMemoryError)
                    .as("round %d", round)
                    .isFalse();
        } catch (RuntimeException crash) {
            throw new AssertionError("round " + round, crash);
        }
    }

    /** Cuts the file short, or changes a few of its bytes that are not padding. */
    private static byte[] damage(byte[] whole, Random random) {
        if (random.nextInt(8) == 0) {
            return Arrays.copyOf(whole, random.nextInt(whole.length));
        }
        byte[] bytes = whole.clone();
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
            int at = random.nextInt(bytes.length);
            for (int tries = 0; tries < 3 && (bytes[at] == 0 || bytes[at] == ' '); tries++) {
                at = random.nextInt(bytes.length);
            }
            bytes[at] =
                    (byte) (random.nextBoolean() ? random.nextInt() : SYNTAX.charAt(random.nextInt(SYNTAX.length())));
        }
        return bytes;
    }
}
