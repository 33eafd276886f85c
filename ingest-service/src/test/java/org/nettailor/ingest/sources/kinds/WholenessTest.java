package org.nettailor.ingest.sources.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nettailor.ingest.sources.web.ScriptedServer.reply;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nettailor.ingest.sources.web.AddressRule;
import org.nettailor.ingest.sources.web.ScriptedServer;

/** Replies that HTTP finds nothing wrong with, and that are not the whole release. */
class WholenessTest {
    private static final AddressRule RULE = new AddressRule(List.of("127.0.0.1"));

    @TempDir
    Path folder;

    private static String row(int number) {
        return "a" + number + "\tb" + "\t-".repeat(13) + "\n";
    }

    private static String page(int total, String rows) {
        return reply(200, rows, "X-PSICQUIC-Count: " + total);
    }

    private String query(String... replies) throws Exception {
        try (ScriptedServer server = new ScriptedServer(replies);
                RecordedVisit visit = new RecordedVisit(folder)) {
            new Psicquic(server.base(), RULE).fetch(Map.of("query", "*"), visit);
            return visit.taken.get("");
        }
    }

    private String download(String... bodies) throws Exception {
        String[] replies = Arrays.stream(bodies)
                .map(body -> "HTTP/1.0 200 X\r\n\r\n" + body)
                .toArray(String[]::new);
        try (ScriptedServer server = new ScriptedServer(replies);
                RecordedVisit visit = new RecordedVisit(folder)) {
            new Url(RULE).fetch(Map.of("url", server.base()), visit);
            return visit.taken.get("");
        }
    }

    @Test
    void pagesAreJoinedWithoutTheirHeadersAndWithTheirMissingLineEnds() throws Exception {
        assertThat(query(page(2, "#ID\n" + row(1).strip()), page(2, "#ID\n" + row(2))))
                .isEqualTo(row(1) + row(2));
    }

    @Test
    void withoutACountPagingGoesOnUntilAPageIsEmpty() throws Exception {
        assertThat(query(reply(200, row(1)), reply(200, row(2)), reply(200, "")))
                .isEqualTo(row(1) + row(2));
    }

    @Test
    void pagesThatDoNotAddUpToTheCountAreRefused() {
        assertThatThrownBy(() -> query(page(2, row(1)), page(2, "")))
                .hasMessageContaining("announced 2 rows but sent 1");
        assertThatThrownBy(() -> query(page(1, row(1) + row(2)))).hasMessageContaining("announced 1 rows but sent 2");
        assertThatThrownBy(() -> query(page(2, row(1)), page(3, row(2)))).hasMessageContaining("changed from 2 to 3");
        assertThatThrownBy(() -> query(page(2, row(1)), page(2, "<html>Busy</html>")))
                .hasMessageContaining("HTML");
        assertThatThrownBy(() -> query(page(0, ""))).hasMessageContaining("matches no interaction");
    }

    @Test
    void aServiceThatIgnoresPagingIsFoundOut() {
        assertThatThrownBy(() -> query(page(4, row(1) + row(2)), page(4, row(1) + row(2))))
                .hasMessageContaining("same page twice");
        assertThatThrownBy(() -> query(reply(200, row(1)), reply(200, row(1)))).hasMessageContaining("same page twice");
    }

    @Test
    void aBodyWithNoMarkedEndMustComeTwiceAtOneSize() throws Exception {
        assertThat(download("a b\nb c\n", "a b\nb c\n")).isEqualTo("a b\nb c\n");
        assertThatThrownBy(() -> download("a b\n", "a b\nb c\n")).hasMessageContaining("cut short");
    }
}
