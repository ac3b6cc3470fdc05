package org.temporalinfluence.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.io.fs.FileUtils;
import org.temporalinfluence.launcher.database.Neo4jServer;

/** The launcher's archive, built as the manual says from a clone of the last commit, and run where that clone is gone. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the shell script too")
class ArchiveIT {
    @TempDir
    Path folder;

    @Test
    void itRunsWithOnlyAJdkAndSaysThatItIsUnderTheGpl() throws Exception {
        assumeTrue(Files.exists(Path.of(".git")), "This is no git checkout");
        Path clone = folder.resolve("clone");
        succeed(
                "git",
                "clone",
                "--quiet",
                "--depth=1",
                Path.of("").toAbsolutePath().toUri().toString(),
                clone.toString());
        succeed(
                "mvn",
                "--batch-mode",
                "--quiet",
                "--file",
                clone.resolve("pom.xml").toString(),
                "-Parchive",
                "-Dmaven.test.skip=true",
                "package");
        Path home = unzip(clone.resolve("target/influence-launcher-0.1.0.zip"), folder.resolve("my tools"))
                .resolve("influence-launcher");
        FileUtils.deleteDirectory(clone);
        Files.writeString(folder.resolve("pairs.txt"), "a b\nb c\n");

        assertThat(succeed(Files.createSymbolicLink(folder.resolve("linked"), home.resolve("influence"))
                        .toString()))
                .contains("in 47 of 56 snapshots");
        assertThat(succeed(
                        Neo4jServer.java(),
                        "-jar",
                        home.resolve("launcher.jar").toString(),
                        "pairs.txt",
                        "--solver",
                        "spread"))
                .contains("They reach 3.0 nodes");
        assertThat(home.resolve("NOTICE"))
                .content()
                .contains("GNU General Public License", "Apache License")
                .doesNotContain("${");
        assertThat(home.resolve("licenses/neo4j/LICENSE.txt")).content().contains("GNU GENERAL PUBLIC LICENSE");
        try (Stream<Path> libraries = Files.list(home.resolve("lib"))) {
            assertThat(libraries.map(jar -> jar.getFileName().toString()))
                    .anyMatch(name -> name.startsWith("neo4j-browser"))
                    .noneMatch(name -> name.matches("(junit|jmh|selenium|assertj|neo4j-harness).*"));
        }
    }

    private String succeed(String... command) throws IOException, InterruptedException {
        Run run = Run.ofCommand(folder, List.of(command));
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        return run.out();
    }

    private static Path unzip(Path archive, Path into) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path copy = into.resolve(entry.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.setPosixFilePermissions(Files.copy(entry, copy), Files.getPosixFilePermissions(entry));
            }
        }
        return into;
    }
}
