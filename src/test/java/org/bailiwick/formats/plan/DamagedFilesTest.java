package org.bailiwick.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TableJoin;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader of tables and networks answers a damaged file with a result or a message, and nothing else. */
class DamagedFilesTest {
    private static final int SEEDS = Integer.getInteger("damage.seeds", 30);
    private static final byte[] TELLING = "\"',;\n\r\t<>[]{}&#=-.e09 \0".getBytes(StandardCharsets.US_ASCII);

    @TempDir
    Path folder;

    /** Reads many damaged copies of a file, some of which must be refused. */
    static void damage(Path file, Consumer<Path> reader) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        reader.accept(file);
        int refused = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            Files.write(file, damaged(whole, new SplittableRandom(seed)));
            try {
                reader.accept(file);
            } catch (BadInputException e) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(file.getFileName() + " with seed " + seed, e);
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] damaged(byte[] whole, SplittableRandom random) {
        byte[] bytes = whole.clone();
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(4)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> System.arraycopy(whole, random.nextInt(at + 1), bytes, at, Math.min(12, bytes.length - at));
            case 2 -> bytes[at] = (byte) random.nextInt();
            default -> {
                for (int i = random.nextInt(4); i >= 0; i--) {
                    bytes[random.nextInt(bytes.length)] = TELLING[random.nextInt(TELLING.length)];
                }
            }
        }
        return bytes;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Links\n\nfrom;to;capacity_gbps;length\na;b;0,5;1.200\nb;a;\"2\";3\nb;c;10G;4\n",
                "a,b,1G\nb,c,2G\n",
                "graph [ directed 1 node [ id 1 label \"A &amp; B\" Longitude 10.5 Latitude 50 ] node [ id 2 graphics [ x 1 y 2 ] ]"
                        + " edge [ source 1 target 2 LinkSpeedRaw 1e9 ] ]",
                "<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE graphml SYSTEM 'graphml.dtd'><graphml><key id='k' for='all' attr.name='capacity'>"
                        + "<default>1G</default></key><graph><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>",
                "{\"nodes\":[{\"id\":1,\"x\":0,\"y\":1},{\"id\":2,\"x\":3,\"y\":1}],\"links\":[{\"source\":1,\"target\":2,\"weight\":1.5}]}",
                "{\"features\":[{\"properties\":{\"bw\":\"1G\"},\"geometry\":{\"type\":\"MultiLineString\",\"coordinates\":[[[10,50],[11,51]],[[11,50],[10,51]]]}}]}"
            })
    void networks(String text) throws IOException {
        damage(TestFiles.write(folder, "net.txt", text), file -> TestFiles.load(file, ReadOptions.NONE));
    }

    @Test
    void tables() throws IOException {
        Imported map = TestFiles.squares(folder, 2, 2);
        Dataset dataset = map.dataset();
        damage(
                TestFiles.write(folder, "t.csv", "id,pop\n1,\"1,204\"\n2,5\nTotal,1209\n"),
                file -> TableJoin.join(dataset, file, ReadOptions.NONE));
        damage(
                TestFiles.write(folder, "t.csv", "name,lon,lat,max\nA,10.001,50.001,3\n"),
                file -> CentersReader.read(file, dataset, map.shapes()));
        damage(
                TestFiles.write(folder, "t.csv", "id,min\n001,2\n002,3\n"),
                file -> CentersReader.read(file, dataset, map.shapes()));
        damage(
                TestFiles.write(folder, "t.csv", "id,001,004\n002,5,7\n003,6.5,\n"),
                file -> CostReader.read(file, dataset));
        damage(
                TestFiles.write(folder, "t.csv", "vertex,center,cost\n2,1,5\n3,1,6\n"),
                file -> CostReader.read(file, dataset));
    }
}
