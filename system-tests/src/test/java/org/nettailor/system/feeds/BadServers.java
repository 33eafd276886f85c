package org.nettailor.system.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpHandler;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** A failure shows in the runs with its cause, and the last good version stays. */
abstract class BadServers extends OnSubscriptions {
    BadServers(Subscriptions system) {
        super(system);
    }

    /** Gives the failed run's error, having checked that the source kept its network and then recovered. */
    private String errorOf(String path, HttpHandler fault) {
        mock.on(path, mock.file(Releases.table(10)));
        Feed feed = system.url(path, "");
        feed.makes(1, 10);
        mock.on(path, fault);
        String error = feed.refresh().fails();
        double failed = failedSources();
        assertThat(api.get("/api/networks?name=" + path.substring(1)).json(200).get("items"))
                .hasSize(1);
        assertThat(system.up().data().resolve("nettailor-spool")).isEmptyDirectory();
        mock.on(path, mock.file(Releases.table(11)));
        feed.refresh().makes(2, 11);
        assertThat(failedSources()).isEqualTo(failed - 1);
        return error;
    }

    private double failedSources() {
        return Double.parseDouble(
                api.get("/q/metrics").text(200).replaceFirst("(?s).*\nnettailor_sources_failed\\S* (\\S+).*", "$1"));
    }

    @Test
    void aBodyCutShortAtTheEndOfALineIsNotTaken() {
        assertThat(errorOf("/cut", mock.unfinished(Releases.table(5), true))).contains("cut short");
    }

    @Test
    void aBodyThatStallsIsGivenUp() {
        assertThat(errorOf("/stall", mock.unfinished(Releases.table(5), false))).contains("stalled");
    }

    @Test
    void anErrorPageWithStatus200IsNotANetwork() {
        assertThat(errorOf("/page", mock.reply(200, "<!DOCTYPE html>\n<html><body>Down for maintenance</body></html>")))
                .contains("HTML");
    }

    @Test
    void anErrorInPlainWordsDoesNotReplaceANetwork() {
        assertThat(errorOf("/words", mock.reply(200, "Down for maintenance\n"))).contains("error message");
    }

    @Test
    void aRedirectIsFollowedButNotToAHostThatIsNeitherPublicNorListed() {
        mock.on("/target", mock.file(Releases.table(3)));
        assertThat(errorOf(
                        "/inward",
                        mock.reply(302, "", "Location", mock.base().replace("127.0.0.1", "localhost") + "/target")))
                .contains("localhost is not public");
        assertThat(mock.statuses("/target")).isEmpty();
        mock.on("/moved", mock.reply(301, "", "Location", "target"));
        Feed feed = system.url("/moved", "");
        feed.makes(1, 3);
        feed.refresh().ends("unchanged");
        assertThat(mock.statuses("/target")).containsExactly(200, 304);
    }

    @Test
    void aShortRetryAfterIsWaitedOutAndALongOneMovesTheNextRun() {
        mock.on(
                "/busy",
                exchange -> (mock.statuses("/busy").isEmpty()
                                ? mock.reply(503, "", "Retry-After", "1")
                                : mock.file(Releases.table(3)))
                        .handle(exchange));
        Feed feed = system.url("/busy", ", 'every': 'PT1H'");
        JsonNode run = feed.ends("updated");
        assertThat(time(run, "finishedAt"))
                .isAfterOrEqualTo(time(run, "startedAt").plusSeconds(1));

        mock.on("/busy", mock.reply(503, "", "Retry-After", "7200"));
        run = feed.refresh().ends("failed");
        assertThat(run.get("error").asText()).contains("503", "7200 s");
        assertThat(time(feed.source(), "nextRunAt"))
                .isAfterOrEqualTo(time(run, "startedAt").plusSeconds(7200));
        assertThat(mock.statuses("/busy")).containsExactly(503, 200, 503);
    }

    private static Instant time(JsonNode of, String field) {
        return Instant.parse(of.get(field).asText());
    }
}
