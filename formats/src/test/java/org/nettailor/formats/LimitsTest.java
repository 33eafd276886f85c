package org.nettailor.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nettailor.formats.Reading.bytes;
import static org.nettailor.formats.Reading.edges;
import static org.nettailor.formats.Reading.readAll;
import static org.nettailor.formats.Reading.refusal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nettailor.core.BadInputException;

class LimitsTest {
    private static final String GRAPHML =
            "<graphml><graph><node id='a'/><node id='&x;'/><edge source='a' target='&x;'/></graph></graphml>";

    /** Reads each file named, in a JVM of its own, and prints the outcome on a line. */
    static final class SmallHeap {
        private SmallHeap() {}

        public static void main(String[] files) throws IOException {
            ReadLimits limits = ReadLimits.from(Map.of("NETTAILOR_LIMITS_MAX_UNPACKED_BYTES", "30000000")::get);
            for (String file : files) {
                try {
                    System.out.println(NetworkFiles.read(Path.of(file), "", ReadOptions.defaults(), limits)
                            .get(0)
                            .graph());
                } catch (BadInputException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }

    private record Case(String start, String repeated, int megabytes, String outcome) {}

    @Test
    void hugeInputIsRefusedByNameUnderASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        List<Case> cases = List.of(
                new Case("", "A\tB\n", 40, "MAX_UNPACKED_BYTES"),
                new Case("", "A\tB\n", 28, "edges=1"),
                new Case("", "A", 25, "MAX_LINE_BYTES"),
                new Case("A\tB\n", "A\t", 25, "MAX_LINE_BYTES"),
                new Case("A\tB\n", "A\t", 15, "fields"),
                new Case("A,B\nB,\"", "some more text\n", 25, "MAX_LINE_BYTES"),
                new Case("<graphml><node id='", "A", 25, "MAX_LINE_BYTES"),
                new Case("<graphml><!--", "A", 25, "MAX_LINE_BYTES"),
                new Case("[{\"nodes\":[{\"n\":\"", "A", 25, "MAX_LINE_BYTES"),
                new Case("graph [ label \"", "A", 25, "MAX_LINE_BYTES"),
                new Case("<graphml>", "<a>", 1, "MAX_DEPTH"),
                new Case("[{\"a\":", "[", 1, "MAX_DEPTH"),
                new Case("graph [ ", "a [ ", 1, "MAX_DEPTH"),
                new Case("*Vertices 2000000000\n*Edges\n", "1 2\n", 1, "MAX_NODES"),
                new Case("<!DOCTYPE g [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]><graphml>", "&b;", 1, "entity"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx192m", "-cp", System.getProperty("java.class.path"), SmallHeap.class.getName()));
        for (Case input : cases) {
            command.add(write(input, folder.resolve(command.size() + ".gz")).toString());
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> outcomes = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).as("exit code after %s", outcomes).isZero();
        assertThat(outcomes)
                .zipSatisfy(cases, (outcome, input) -> assertThat(outcome).contains(input.outcome));
    }

    @ParameterizedTest
    @CsvSource({"EDGES, 2", "NODES, 3", "UNPACKED_BYTES, 12", "LINE_BYTES, 3"})
    void aFileAtALimitIsReadAndOnePastItIsNot(String limit, int most) {
        byte[] file = bytes("A\tB\nB\tC\nC\tB\n");
        String setting = "NETTAILOR_LIMITS_MAX_" + limit;
        assertThat(readAll(file, ReadLimits.from(Map.of(setting, "" + most)::get)))
                .hasSize(1);
        assertThatThrownBy(() -> readAll(file, ReadLimits.from(Map.of(setting, "" + (most - 1))::get)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(setting);
    }

    @Test
    void membersAndSheetsCountTowardsTheUnpackedSize() throws IOException {
        ReadLimits limits = new ReadLimits(10, 10, 30_000, 1000, 10);
        String table = "A\tB\n".repeat(5000);
        byte[] zip = Fixtures.zip("a.tsv", table, "b.tsv", table);
        byte[] book = Fixtures.workbook("xlsx", "S", "A\tB\n".repeat(500));
        assertThat(readAll(zip, limits, "member=a.tsv")).hasSize(1);
        assertThatThrownBy(() -> readAll(zip, limits, "member=*")).hasMessageContaining("MAX_UNPACKED_BYTES");
        assertThatThrownBy(() -> readAll(book, limits)).hasMessageContaining("MAX_UNPACKED_BYTES");
    }

    @Test
    void noDtdOrExternalEntityIsLoaded(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("names.dtd"), "<!ENTITY x 'secret'>");
        String doctype = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
        assertThat(edges(doctype + GRAPHML.replace("&x;", "b"))).isEqualTo("a~b");
        assertThat(refusal(doctype + GRAPHML)).doesNotContain("secret");
        assertThat(refusal("<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + dtd.toUri() + "'>]>" + GRAPHML))
                .contains("entity");
    }

    @Test
    void aBadSettingIsNamed() {
        assertThatThrownBy(() -> ReadLimits.from(Map.of("NETTAILOR_LIMITS_MAX_DEPTH", "deep")::get))
                .hasMessageContaining("NETTAILOR_LIMITS_MAX_DEPTH");
    }

    /** A gzip file of joined streams, so that each megabyte is compressed only once. */
    private static Path write(Case input, Path file) throws IOException {
        byte[] megabyte = Fixtures.compressed("gz", bytes(input.repeated.repeat(1_000_000 / input.repeated.length())));
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(Fixtures.compressed("gz", bytes(input.start)));
            for (int i = 0; i < input.megabytes; i++) {
                out.write(megabyte);
            }
        }
        return file;
    }
}
