package org.nettailor.ingest.sources.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nettailor.ingest.sources.Definition;
import org.nettailor.platform.database.Ids;

class ClaimTest {
    @ParameterizedTest
    @CsvSource({"0, PT0S, PT5M", "3, PT0S, PT40M", "9, PT0S, P1D", "2000, PT0S, P1D", "0, PT1H, PT1H", "0, P2D, P2D"})
    void theRestDoublesUpToTheIntervalAndIsNeverLessThanTheServerAsked(
            int failures, Duration retryAfter, Duration rest) {
        Definition daily = new Definition("n", "url", Map.of(), Map.of(), Map.of(), "P1D");
        assertThat(new Claim(Ids.next(), Ids.next(), daily, failures).backOff(Duration.ofMinutes(5), retryAfter))
                .isEqualTo(rest);
    }
}
