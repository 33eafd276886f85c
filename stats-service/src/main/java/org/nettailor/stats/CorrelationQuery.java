package org.nettailor.stats;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.measures.DegreeCorrelations;
import org.nettailor.core.measures.Profile;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Model;
import org.nettailor.core.sampling.Prediction;
import org.nettailor.platform.web.Parameters;

/** Which table of Π a request asks for. */
public class CorrelationQuery {
    @QueryParam("table")
    @Parameter(description = "exact (the default), finite-size, or classes.")
    public @Nullable String table;

    @QueryParam("model")
    @Parameter(description = "Gives the Π that this null model predicts, in place of the observed one.")
    public @Nullable String model;

    @QueryParam("exponent")
    @Parameter(description = "The n of the assortative and disassortative models.")
    public @Nullable String exponent;

    /** The graph is only loaded where the profile will not do. */
    DegreeCorrelations answer(Supplier<Profile> profile, Supplier<Graph> graph, @Nullable List<double[]> kernel) {
        String kind = Parameters.choice("table", table, "exact", "exact", "finite-size", "classes");
        if (model == null && exponent == null && kernel == null) {
            return switch (kind) {
                case "classes" -> DegreeCorrelations.byClass(profile.get());
                case "finite-size" -> DegreeCorrelations.finiteSize(graph.get());
                default -> DegreeCorrelations.exact(graph.get());
            };
        }
        if (kind.equals("finite-size")) {
            throw new BadInputException("A prediction holds as N → ∞, so it has no finite-size table.");
        }
        JobOptions options = JobOptions.builder()
                .model(model == null ? null : Model.named(model))
                .exponent(Parameters.number("exponent", exponent, 1, 0, Integer.MAX_VALUE))
                .kernel(kernel)
                .seed(0L)
                .build();
        return kind.equals("classes")
                ? Prediction.byClass(graph.get(), options)
                : Prediction.exact(graph.get(), options);
    }
}
