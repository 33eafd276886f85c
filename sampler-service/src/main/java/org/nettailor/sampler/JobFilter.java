package org.nettailor.sampler;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.networks.Directory;
import org.nettailor.platform.web.Parameters;

/** The query parameters that choose jobs. */
public class JobFilter {
    static final String SQL = """
            (CAST(:network AS uuid) IS NULL OR network_id = CAST(:network AS uuid))
            AND :state IN ('', state) AND :baseline IN ('', CAST(baseline AS text))""";

    @QueryParam("network")
    @Parameter(description = "Only the jobs of the network with this id.")
    public @Nullable String network;

    @QueryParam("state")
    @Parameter(description = "queued, running, finished, failed or cancelled.")
    public @Nullable String state;

    @QueryParam("baseline")
    @Parameter(description = "true for the automatic jobs only, false for users' only.")
    public @Nullable String baseline;

    Query bindTo(Query query) {
        String id = network;
        return query.bind(
                        "network",
                        id == null
                                ? null
                                : Ids.parse(id)
                                        .orElseThrow(() -> Directory.unknown(id))
                                        .toString())
                .bind(
                        "state",
                        Parameters.choice("state", state, "", "queued", "running", "finished", "failed", "cancelled"))
                .bind("baseline", Parameters.choice("baseline", baseline, "", "true", "false"));
    }
}
