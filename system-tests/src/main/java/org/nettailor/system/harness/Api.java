package org.nettailor.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Stream;

/** A client of the REST routes. Headers are given as name, value, name, value. */
public record Api(String base) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Reply get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    public Reply post(String path, String body, String... headers) {
        return send("POST", path, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    public Reply delete(String path, String... headers) {
        return send("DELETE", path, new byte[0], headers);
    }

    public Reply send(String method, String path, byte[] body, String... headers) {
        HttpRequest request = request(path, headers)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return new Reply(CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                .join());
    }

    /** The lines of a reply as they arrive, for server-sent events. */
    public Stream<String> lines(String path, String... headers) {
        return CLIENT.sendAsync(request(path, headers).build(), HttpResponse.BodyHandlers.ofLines())
                .join()
                .body();
    }

    /** Uploads a new network and gives its id. The query starts with the name. */
    public String upload(String query, String file) {
        return post("/api/networks?name=" + query, file).json(201).get("id").asText();
    }

    /** Starts a job on a network and gives its id. The fields are JSON with single quotes. */
    public String startJob(String network, String fields) {
        return post("/api/jobs", ("{'network': '" + network + "', " + fields + "}").replace('\'', '"'))
                .json(202)
                .get("id")
                .asText();
    }

    /** Waits for a job, which must finish, and gives its result. */
    public JsonNode result(String job) {
        JsonNode ended = get("/api/jobs/" + job + "?wait=60").json(200);
        assertThat(ended.get("state").asText()).as("%s", ended.get("error")).isEqualTo("finished");
        return ended.get("result");
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + path)).timeout(Duration.ofSeconds(90));
        return headers.length == 0 ? request : request.headers(headers);
    }
}
