package org.bailiwick.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramFolderTest {
    @TempDir
    Path home;

    @Test
    void programsThatOthersCouldHaveReplacedAreThrownAway() throws IOException {
        Path kept = Files.writeString(home.resolve("kept"), "");
        Path planted = Files.createDirectories(home.resolve("bin/unpacked"));
        Files.createSymbolicLink(planted.resolve("postgres"), kept);
        Files.setPosixFilePermissions(home.resolve("bin"), PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(ProgramFolder.prepare(home)).doesNotExist();
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("bin"))));
        assertThat(home.toFile().list()).containsExactlyInAnyOrder("bin", "kept");
    }

    @Test
    void itsOwnProgramsStay() throws IOException {
        Path working = Files.createDirectories(ProgramFolder.prepare(home));
        Path program = Files.writeString(working.resolve("postgres"), "");
        assertEquals(working, ProgramFolder.prepare(home));
        assertThat(program).exists();
    }
}
