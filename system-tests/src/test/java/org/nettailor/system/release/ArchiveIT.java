package org.nettailor.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nettailor.system.harness.Launched;

class ArchiveIT {
    private static final String VERSION = System.getProperty("project.version");

    @Test
    void theArchiveRunsFromAPathWithSpacesThroughALinkAndInTheCLocale(@TempDir Path folder) throws IOException {
        Path into = Files.createDirectory(folder.resolve("my tools"));
        run("tar", "-xzf", Launched.ROOT.resolve("standalone/target/nettailor-" + VERSION + ".tar.gz"), "-C", into);
        Path home = into.resolve("nettailor-" + VERSION);
        Path link = Files.createSymbolicLink(folder.resolve("nt"), folder.relativize(home.resolve("bin/nettailor")));
        // The shell names the file, since this JVM's locale may not allow it.
        String script =
                "cd \"$1\" && name=$(printf 'r\\303\\251seau.tsv') && printf 'a b\\nb c\\n' > \"$name\" && ./nt stats \"$name\" --csv";

        assertThat(into.toFile().list()).containsExactly("nettailor-" + VERSION);
        assertThat(home.resolve("LICENSE")).exists();
        assertThat(run(link, "--version")).isEqualTo("nettailor " + VERSION + "\n");
        assertThat(run("sh", "-c", script, "sh", folder)).contains("réseau,3,2,");
    }

    private static String run(Object... command) {
        List<String> words = Stream.of(command).map(Object::toString).toList();
        Launched process = Launched.start("archive", Map.of("LC_ALL", "C"), words);
        assertThat(process.exitCode()).as(process.err()).isZero();
        return process.out();
    }
}
