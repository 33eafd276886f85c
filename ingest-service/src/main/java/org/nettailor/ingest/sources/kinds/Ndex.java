package org.nettailor.ingest.sources.kinds;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.nettailor.core.BadInputException;
import org.nettailor.ingest.sources.web.Address;
import org.nettailor.ingest.sources.web.FetchFailure;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.JsonColumns;

/** A public network on NDEx. Its summary is cheap to ask for, and tells whether the network has changed. */
record Ndex(String base) implements Kind {
    @Override
    public About about() {
        return new About(
                "ndex",
                "NDEx",
                "A public network on the Network Data Exchange.",
                List.of(new Parameter(
                        "uuid",
                        "The network's UUID, which ends the address of its page.",
                        true,
                        "01234567-89ab-cdef-0123-456789abcdef")),
                List.of());
    }

    @Override
    public Map<String, String> defaultOptions(Map<String, String> parameters) {
        return Map.of("format", "cx2");
    }

    @Override
    public void check(Map<String, String> parameters) {
        uuid(parameters);
    }

    @Override
    public void fetch(Map<String, String> parameters, Visit visit) throws IOException, InterruptedException {
        String uuid = uuid(parameters);
        String modified = modified(Downloads.note(visit, Address.under(base, "v2/network/" + uuid + "/summary")));
        Address address = Address.under(base, "v3/networks/" + uuid);
        visit.lookAt(address.toString());
        if (modified.equals(visit.validator(""))) {
            visit.keep("");
            return;
        }
        visit.web().get(address, Map.of(), visit.spool());
        visit.take(new Visit.Release("", uuid + ".cx2", address.toString(), modified, modified));
    }

    private static String uuid(Map<String, String> parameters) {
        return Ids.parse(parameters.getOrDefault("uuid", ""))
                .orElseThrow(() -> new BadInputException("The parameter uuid must be a UUID, with its four hyphens."))
                .toString();
    }

    private static String modified(String summary) {
        JsonNode time;
        try {
            time = JsonColumns.read(summary, JsonNode.class).path("modificationTime");
        } catch (UncheckedIOException notJson) {
            throw new FetchFailure("NDEx did not answer with a summary, but perhaps with an HTML error page.");
        }
        if (!time.isIntegralNumber()) {
            throw new FetchFailure("NDEx's summary of the network has no modificationTime.");
        }
        return Instant.ofEpochMilli(time.asLong()).toString();
    }
}
