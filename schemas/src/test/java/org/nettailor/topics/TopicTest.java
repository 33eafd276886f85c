package org.nettailor.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;
import org.nettailor.events.JobFinished;
import org.nettailor.events.NetworkRemoved;

class TopicTest {
    @Test
    void anEventIsReadBackAsItWasWritten() {
        JobFinished event = new JobFinished("job", null, "failed", "Π is ∞");

        assertThat(Topic.JOB_FINISHED.decode(Topic.JOB_FINISHED.encode(event))).isEqualTo(event);
    }

    @Test
    void anotherTopicsEventAndPlainRubbishAreRefused() {
        byte[] removed = Topic.NETWORK_REMOVED.encode(new NetworkRemoved("id"));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Topic.REPAIR_REQUESTED.decode(removed))
                .withMessageContaining("not an Avro RepairRequested");
        assertThatIllegalArgumentException().isThrownBy(() -> Topic.CHAIN_SLICE.decode(new byte[] {1, 2, 3}));
    }

    @Test
    void theAsyncApiDocumentListsEveryTopicWithItsSchema() throws IOException {
        JsonNode channels = new YAMLMapper().readTree(new File("asyncapi.yaml")).get("channels");

        assertThat(channels).hasSameSizeAs(Topic.all());
        for (Topic<?> topic : Topic.all()) {
            JsonNode channel = channels.get(topic.name());
            Schema documented =
                    new Schema.Parser().parse(new File(channel.findValue("$ref").asText()));
            assertThat(channel.get("address").asText()).isEqualTo(topic.name());
            assertThat(SchemaNormalization.toParsingForm(documented))
                    .isEqualTo(SchemaNormalization.toParsingForm(topic.schema()));
        }
    }
}
