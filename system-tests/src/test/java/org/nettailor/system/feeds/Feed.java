package org.nettailor.system.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Reply;

/** One source, by its routes. What it is given is JSON with single quotes. */
record Feed(Api api, String id) {
    /** Returns while the first run may still be going. */
    static Feed add(Api api, String name, String kind, String fields) {
        return new Feed(
                api,
                api.post("/api/sources", json(name, kind, fields))
                        .json(201)
                        .get("id")
                        .asText());
    }

    static String json(String name, String kind, String fields) {
        return ("{'name': '" + name + "', 'kind': '" + kind + "', " + fields + "}").replace('\'', '"');
    }

    String path() {
        return "/api/sources/" + id;
    }

    JsonNode source() {
        return api.get(path()).json(200);
    }

    JsonNode runs() {
        return api.get(path() + "/runs").json(200).get("items");
    }

    Feed refresh() {
        api.post(path() + "/refresh", "").json(202);
        return this;
    }

    Reply put(String json) {
        return api.send("PUT", path(), json.getBytes(StandardCharsets.UTF_8));
    }

    /** Waits for the runs that were asked for, checks how the last one ended, and gives it. */
    JsonNode ends(String state) {
        JsonNode run = api.get(path() + "/runs?wait=60&limit=1").json(200).at("/items/0");
        assertThat(run.path("state").asText()).as("%s", run).isEqualTo(state);
        return run;
    }

    String fails() {
        return ends("failed").get("error").asText();
    }

    /** Checks that the run made this version of one network, and gives that network. */
    JsonNode makes(int version, int edges) {
        JsonNode made = ends("updated").get("networks");
        assertThat(made).hasSize(1);
        JsonNode network = api.get("/api/networks/" + made.at("/0/id").asText()).json(200);
        assertThat(network.get("version").asInt()).isEqualTo(version);
        assertThat(network.get("edges").asInt()).isEqualTo(edges);
        return network;
    }
}
