package org.nettailor.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.graph.GraphBuilder;
import org.nettailor.core.graph.GraphCodec;
import org.nettailor.core.measures.Profile;
import org.nettailor.core.sampling.Chain;
import org.nettailor.core.sampling.Checkpoint;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Model;
import org.nettailor.core.sampling.Sample;
import org.nettailor.core.sampling.Sampler;

/** The files under {@code released} were written by the first release. They are never written again. */
class ReleasedFormatsTest {
    @Test
    void theFirstGraphFormatOpensAndKeepsItsHash() throws IOException {
        assertThat(GraphCodec.decode(released("graph-1.bin"))).isEqualTo(graph());
        assertThat(GraphCodec.encode(graph())).isEqualTo(released("graph-1.bin"));
    }

    @Test
    void theFirstProfileFormatOpens() throws IOException {
        assertThat(Profile.decode(released("profile-1.bin"))).isEqualTo(Profile.of(graph()));
    }

    /** Each checkpoint was taken after the first of two samples. */
    @ParameterizedTest
    @CsvSource({"degree,", "tailored,", "joint-degree,", "assortative,", "disassortative,", "tailored, 50"})
    void theFirstCheckpointFormatResumesToTheSampleThatItsSeedStillGives(String model, Integer nodes)
            throws IOException {
        String name = model + (nodes == null ? "" : "-proxy");
        Sampler sampler = Sampler.of(
                graph(),
                JobOptions.builder()
                        .model(Model.named(model))
                        .nodes(nodes)
                        .samples(2)
                        .chains(1)
                        .seed(1L)
                        .build());

        for (Chain chain : List.of(
                sampler.resume(Checkpoint.decode(released("checkpoint-1-" + name + ".bin"))), sampler.start(0))) {
            Sample last = null;
            while (!chain.finished()) {
                last = chain.advance();
            }
            assertThat(last.graph()).isEqualTo(GraphCodec.decode(released("sample-1-" + name + ".bin")));
        }
    }

    @Test
    void aLaterFormatIsRefusedWithAdvice() throws IOException {
        byte[] later = released("checkpoint-1-degree.bin");
        later[4] = 99;

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Checkpoint.decode(later))
                .withMessageContaining("Upgrade nettailor");
    }

    private static Graph graph() {
        GraphBuilder builder = new GraphBuilder();
        builder.node("alone 😀");
        for (int node = 1; node < 200; node++) {
            builder.link("é" + node, "é" + node / 2);
            builder.link("é" + node, "é" + node * node % 31);
        }
        return builder.buildKeepingIsolated();
    }

    private static byte[] released(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/released", name));
    }
}
