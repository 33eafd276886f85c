package org.nettailor.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nettailor.core.BadInputException;
import org.nettailor.core.graph.Graph;

/** Reads content as a user's file would be read. Options are written {@code key=value}; "filename" names the file. */
final class Reading {
    private Reading() {}

    static List<ReadNetwork> readAll(byte[] content, ReadLimits limits, String... options) {
        Map<String, String> given = options(options);
        String filename = Objects.requireNonNullElse(given.remove("filename"), "");
        try {
            Path file = Files.createTempFile("network", "");
            try {
                return NetworkFiles.read(Files.write(file, content), filename, ReadOptions.parse(given), limits);
            } finally {
                Files.delete(file);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static ReadNetwork read(byte[] content, String... options) {
        List<ReadNetwork> networks = readAll(content, ReadLimits.defaults(), options);
        assertThat(networks).hasSize(1);
        return networks.get(0);
    }

    static ReadNetwork read(String content, String... options) {
        return read(bytes(content), options);
    }

    /** The message with which the content is refused. */
    static String refusal(byte[] content, String... options) {
        return org.junit.jupiter.api.Assertions.assertThrows(BadInputException.class, () -> read(content, options))
                .getMessage();
    }

    static String refusal(String content, String... options) {
        return refusal(bytes(content), options);
    }

    /** The edges as {@code A~B A~C}. */
    static String edges(ReadNetwork network) {
        Graph graph = network.graph();
        return IntStream.range(0, graph.edges())
                .mapToObj(edge -> graph.name(graph.source(edge)) + "~" + graph.name(graph.target(edge)))
                .collect(Collectors.joining(" "));
    }

    static String edges(String content, String... options) {
        return edges(read(content, options));
    }

    static Map<String, String> options(String... options) {
        Map<String, String> map = new HashMap<>();
        for (String option : options) {
            String[] parts = option.split("=", 2);
            map.put(parts[0], parts.length == 1 ? "" : parts[1]);
        }
        return map;
    }

    static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
