package org.nettailor.system.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nettailor.system.harness.Launched;

/** Programs that the build does not bring. */
final class Programs {
    private Programs() {}

    /** Looks on the path, then in the folders given. Without it the test is skipped, or fails if the property is true. */
    static Path find(String name, String requiredProperty, List<Path> folders) {
        Optional<Path> found = Stream.concat(
                        Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(Path::of),
                        folders.stream())
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        if (Boolean.getBoolean(requiredProperty)) {
            assertThat(found)
                    .as("%s, which %s asks for", name, requiredProperty)
                    .isPresent();
        }
        assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    /** Runs a command, which must succeed. */
    static void run(Map<String, String> environment, List<?> command) {
        Launched process = Launched.start(
                "program", environment, command.stream().map(Object::toString).toList());
        assertThat(process.exitCode()).as("%s: %s", command, process.err()).isZero();
    }
}
