package org.nettailor.topics;

import static org.apache.avro.SchemaCompatibility.checkReaderWriterCompatibility;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A release that changes a schema adds a folder of them under {@code released}, and registers the old one in {@link Topic}. */
class ReleasedEventsTest {
    static List<Path> released() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/released"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("released")
    void aReleasedEventIsStillReadAndItsReadersCanReadTodays(Path file) throws IOException {
        Schema released = new Schema.Parser().parse(file.toFile());
        Topic<?> topic = Topic.all().stream()
                .filter(candidate -> candidate.schema().getFullName().equals(released.getFullName()))
                .findFirst()
                .orElseThrow();
        Object event = new RandomData(released, 1, 1L).iterator().next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new BinaryMessageEncoder<>(GenericData.get(), released).encode(event, bytes);

        assertThat(topic.decode(bytes.toByteArray()).getSchema()).isEqualTo(topic.schema());
        assertThat(checkReaderWriterCompatibility(released, topic.schema())
                        .getResult()
                        .getIncompatibilities())
                .isEmpty();
    }
}
