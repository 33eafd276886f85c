package org.nettailor.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.Reply;
import org.nettailor.system.harness.SharedUp;
import org.nettailor.system.harness.Up;

@ExtendWith(SharedUp.class)
class NetworksIT {
    @Test
    void onlyADifferentGraphMakesANewVersion(Api api) {
        String first = api.upload("versions&label=lab:one", "a\tb\nb\tc\n");

        JsonNode same = api.post("/api/networks?name=versions&label=year:2020", "c,b\nb,a\na,b\n")
                .json(200);
        JsonNode changed =
                api.post("/api/networks?name=versions", "a\tb\nb\tc\nc\td\n").json(201);
        JsonNode changedBack =
                api.post("/api/networks?name=versions", "a\tb\nb\tc\n").json(201);

        assertThat(same.get("id").asText()).isEqualTo(first);
        assertThat(same.get("labels")).isEqualTo(Reply.parse("{\"lab\": \"one\", \"year\": \"2020\"}"));
        assertThat(changed.get("version").asInt()).isEqualTo(2);
        assertThat(changedBack.get("version").asInt()).isEqualTo(3);
        assertThat(api.get("/api/networks?name=versions&versions=newest")
                        .json(200)
                        .get("items")
                        .findValuesAsText("id"))
                .containsExactly(changedBack.get("id").asText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "application/json", "text/plain", "*/*"})
    void aRawBodyIsTheFileWhateverItsContentType(String type, Api api) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write("a&b=c\td%20e\n".getBytes(StandardCharsets.UTF_8));
        }

        JsonNode network = api.send(
                        "POST", "/api/networks?name=raw-" + type, packed.toByteArray(), "Content-Type", type)
                .json(201);

        assertThat(api.get("/api/networks/" + network.get("id").asText() + "/edges")
                        .text(200))
                .isEqualTo("a&b=c\td%20e\n");
    }

    @Test
    void aFormsFileNamesTheNetworkAndItsFieldsAreOptions(Api api) {
        String form = String.join(
                "\r\n",
                "--x",
                "Content-Disposition: form-data; name=\"columns\"",
                "",
                "2,3",
                "--x",
                "Content-Disposition: form-data; name=\"file\"; filename=\"from-form.csv\"",
                "",
                "1,a,b\n2,b,c\n",
                "--x--",
                "");

        JsonNode network = api.post("/api/networks", form, "Content-Type", "multipart/form-data; boundary=x")
                .json(201);

        assertThat(network.get("name").asText()).isEqualTo("from-form");
        assertThat(network.get("nodes").asInt()).isEqualTo(3);
        assertThat(network.at("/origin/options/columns").asText()).isEqualTo("2,3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''              | ''                  | empty
            ''              | a b/b c/d/          | Line 3
            ''              | a a/                | no edge
            &label=nocolon  | a b/                | key:value
            &minscore=1     | a b/                | minScore
            &label=a:b%00   | a b/                | control character
            """)
    void aBadUploadNamesItsCauseAndStoresNothing(String query, String lines, String cause, Api api) {
        String detail = api.post("/api/networks?name=bad" + query, lines.replace('/', '\n'))
                .problem(400, "bad-input");

        assertThat(detail).containsIgnoringCase(cause);
        assertThat(api.get("/api/networks?name=bad").json(200).get("items")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "networks/%s",
                "networks/%s/edges",
                "stats/%s?wait=60",
                "stats/%s/degrees",
                "distances/%1$s/%1$s",
                "distances/nearest/%s",
                "distances?ids=%s",
                "jobs/%s",
                "jobs/%s/events"
            })
    void anUnknownIdIsNotFoundAtOnce(String route, Api api) {
        for (String id : List.of("nonsense", "00000000-0000-7000-8000-000000000000")) {
            assertThat(api.get("/api/" + route.formatted(id)).problem(404, "not-found"))
                    .contains(id);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "networks?limit=0",
                "networks?after=x",
                "stats?sort=id;--",
                "stats?format=xml",
                "distances?wait=61",
                "jobs?state=done"
            })
    void aBadParameterIsNamed(String route, Api api) {
        String parameter = route.substring(route.indexOf('?') + 1, route.indexOf('='));

        assertThat(api.get("/api/" + route).problem(400, "bad-input")).startsWith(parameter + " is");
    }

    @Test
    void pagesCoverAListOnceInEitherOrder(Api api) {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            ids.add(api.upload("paged-" + i + "&label=set:paged", Networks.edgeList(1200 + 100 * i, i)));
            api.get("/api/stats/" + ids.get(i) + "?wait=60").json(200);
        }

        assertThat(allPages(api, "/api/networks?label=set:paged&limit=2")).isEqualTo(ids);
        assertThat(allPages(api, "/api/stats?q=PAGED-&limit=2&sort=edges&order=desc"))
                .containsExactly(ids.get(4), ids.get(3), ids.get(2), ids.get(1), ids.get(0));
    }

    @Test
    void aNameStaysTextInHeadersAndSpreadsheets(Api api) {
        String id = api.upload("%3Dcmd%22;%C3%A9/'%20--&label=set:hostile", "a\tb\nb\tc\n");

        assertThat(api.get("/api/networks/" + id + "/edges").header("Content-Disposition"))
                .isEqualTo(
                        "attachment; filename=\"_cmd______--.tsv\"; filename*=UTF-8''%3Dcmd%22%3B%C3%A9_%27%20--.tsv");
        assertThat(api.get("/api/distances?label=set:hostile&format=csv&wait=60")
                        .text(200))
                .contains("'=cmd")
                .doesNotContain("\"=cmd", ",=cmd");
    }

    @Test
    void labelsCanBeReplacedAndEveryServiceSeesThem(Api api) {
        String id = api.upload("relabelled&label=old:1", "a\tb\nb\tc\n");

        api.send("PUT", "/api/networks/" + id + "/labels", "{\"new\": \"2\"}".getBytes(StandardCharsets.UTF_8))
                .json(200);

        assertThat(api.get("/api/stats/" + id + "?wait=60").json(200).get("labels"))
                .isEqualTo(Reply.parse("{\"new\": \"2\"}"));
    }

    @Test
    void deletingANetworkRemovesAllThatFollowedFromIt(Up up) {
        Api api = up.api();
        String twin = api.upload("twin", Networks.edgeList(200, 9));
        String id = api.upload("doomed", Networks.edgeList(200, 9));
        String hash = api.get("/api/networks/" + id).json(200).get("hash").asText();
        String job = api.startJob(id, "'samples': 8");
        api.get("/api/distances/" + twin + "/" + id + "?wait=60").json(200);

        api.delete("/api/networks/" + id).text(204);

        api.get("/api/stats/" + id).problem(404, "not-found");
        api.get("/api/jobs/" + job).problem(404, "not-found");
        assertThat(api.get("/api/distances").text(200)).doesNotContain(id);
        assertThat(api.get("/api/networks/" + twin + "/edges").text(200)).isNotEmpty();
        api.delete("/api/networks/" + twin).text(204);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> up.database()
                        .withHandle(handle -> handle.createQuery("""
                        SELECT (SELECT count(*) FROM stats.measures WHERE name = 'doomed')
                             + (SELECT count(*) FROM distance.member WHERE name = 'doomed')
                             + (SELECT count(*) FROM distance.pair
                                WHERE NOT ARRAY[earlier, later] <@ ARRAY(SELECT ordinal FROM distance.member))
                             + (SELECT count(*) FROM sampler.job WHERE network_name = 'doomed')
                             + (SELECT count(*) FROM platform.graph WHERE hash = :hash)""")
                                        .bind("hash", hash)
                                        .mapTo(long.class)
                                        .one()
                                == 0));
    }

    @Test
    void aPageFromAnotherOriginCannotWrite(Api api) {
        api.post("/api/networks?name=forged", "a\tb\n", "Origin", "http://elsewhere.example")
                .problem(403, "forbidden");

        assertThat(api.post("/api/networks?name=forged", "a\tb\n", "Origin", api.base())
                        .status())
                .isEqualTo(201);
    }

    private static List<String> allPages(Api api, String path) {
        List<String> ids = new ArrayList<>();
        for (JsonNode page = api.get(path).json(200);
                ;
                page = api.get(path + "&after=" + page.get("next").asText()).json(200)) {
            page.get("items").forEach(item -> ids.add(item.get("id").asText()));
            if (page.get("next").isNull()) {
                return ids;
            }
        }
    }
}
