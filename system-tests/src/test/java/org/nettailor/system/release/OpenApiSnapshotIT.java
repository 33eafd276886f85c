package org.nettailor.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Launched;
import org.nettailor.system.harness.Reply;
import org.nettailor.system.harness.SharedUp;

/** Holds the routes to {@code schemas/openapi.json}. With {@code -Dopenapi.update=true} it records additions, but never a loss. */
@ExtendWith(SharedUp.class)
class OpenApiSnapshotIT {
    private static final Path SNAPSHOT = Launched.ROOT.resolve("schemas/openapi.json");

    @Test
    void everyPromisedRouteAndFieldIsServedAndEveryServedOneIsPromised(Api api) throws IOException {
        String document = api.get("/q/openapi?format=json").text(200);
        Set<String> served = facts(document);

        assertThat(served)
                .as("A released route, parameter or field may not change")
                .containsAll(facts(Files.readString(SNAPSHOT)));
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(SNAPSHOT, document + "\n");
        }
        assertThat(facts(Files.readString(SNAPSHOT)))
                .as("Run with -Dopenapi.update=true to record additions")
                .containsAll(served);
    }

    private static Set<String> facts(String document) {
        Set<String> facts = new TreeSet<>();
        collect("", Reply.parse(document), facts);
        return facts;
    }

    /** Each value with the path to it, less the prose, and with no regard to the order of lists. */
    private static void collect(String path, JsonNode node, Set<String> facts) {
        if (node.isObject()) {
            facts.add(path);
            node.properties().forEach(field -> collect(path + "/" + field.getKey(), field.getValue(), facts));
        } else if (node.isArray()) {
            node.forEach(item -> collect(path + "[" + item.path("name").asText() + "]", item, facts));
        } else if (!path.endsWith("/description") && !path.endsWith("/summary")) {
            facts.add(path + " = " + node.asText());
        }
    }
}
