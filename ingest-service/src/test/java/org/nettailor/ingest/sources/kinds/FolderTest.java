package org.nettailor.ingest.sources.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path disk;

    private Path root;
    private Folder kind;
    private RecordedVisit visit;

    @BeforeEach
    void makeRoot() throws IOException {
        root = Files.createDirectory(disk.resolve("root"));
        kind = new Folder(Optional.of(root), Duration.ZERO);
        visit = new RecordedVisit(disk);
    }

    @AfterEach
    void endVisit() {
        visit.close();
    }

    @Test
    void aPathCannotLeaveTheRoot() throws IOException {
        Path outside = Files.createDirectory(disk.resolve("root-beside"));
        Files.createSymbolicLink(root.resolve("link"), outside);
        for (String path : List.of("..", "../root-beside", outside.toString(), "link", "missing")) {
            assertThatThrownBy(() -> kind.check(Map.of("path", path))).hasMessageContaining("There is no folder");
        }
        assertThatThrownBy(() -> new Folder(Optional.empty(), Duration.ZERO).check(Map.of()))
                .hasMessageContaining("NETTAILOR_SOURCES_FOLDER_ROOT");
    }

    @Test
    void onlyFinishedFilesUnderTheRootAreTaken() throws Exception {
        Path inside =
                Files.writeString(Files.createDirectory(root.resolve("sub")).resolve("deep.tsv"), "inside");
        Files.createSymbolicLink(root.resolve("near.tsv"), inside);
        Files.createSymbolicLink(root.resolve("far.tsv"), Files.writeString(disk.resolve("private.tsv"), "outside"));
        Files.createSymbolicLink(root.resolve("dangling.tsv"), disk.resolve("gone"));
        for (String name : List.of("a.tsv", ".a.tsv.Xy12", "b.tsv.part", "c.crdownload", "~$d.xlsx", "e.tsv~")) {
            Files.writeString(root.resolve(name), name);
        }
        kind.fetch(Map.of(), visit);
        assertThat(visit.taken).isEqualTo(Map.of("a", "a.tsv", "near", "inside"));
    }

    @Test
    void aFileThatGrowsAfterItWasListedIsLeftForAnEarlyNextRun() throws Exception {
        Files.writeString(root.resolve("a.tsv"), "done");
        Path growing = Files.writeString(root.resolve("b.tsv"), "half");
        visit.onTake = () -> assertThat(growing.toFile().setLastModified(0)).isTrue();
        kind.fetch(Map.of(), visit);
        assertThat(visit.taken).containsOnlyKeys("a");
        assertThat(visit.returnsEarly).isTrue();
    }

    @Test
    void twoFilesOfOneNameAreRefusedAndTheOthersTaken() throws Exception {
        for (String name : List.of("a.tsv", "a.csv", "b.tsv")) {
            Files.writeString(root.resolve(name), name);
        }
        assertThatThrownBy(() -> kind.fetch(Map.of(), visit)).hasMessageStartingWith("a.csv and a.tsv:");
        assertThat(visit.taken).containsOnlyKeys("b");
        kind.fetch(Map.of("glob", "*.tsv"), visit);
        assertThat(visit.taken).containsEntry("a", "a.tsv");
    }
}
