package org.nettailor.sampler;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.core.measures.Profile;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Model;

/**
 * The body of {@code POST /api/jobs}. A job stores it with every default filled in, so that posting it again gives the
 * same samples.
 *
 * @param keep how many of the sampled graphs are stored
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record JobRequest(
        @Nullable String network,
        @Nullable String model,
        @Nullable Integer samples,
        @Nullable Long seed,
        @Nullable Integer chains,
        @Nullable Integer burnIn,
        @Nullable Integer spacing,
        @Nullable Double exponent,
        @Nullable Integer nodes,
        @Nullable String correlationsOf,
        @Nullable List<double[]> kernel,
        @Nullable List<double[]> degreeDistribution,
        @Nullable Integer keep) {

    private static final int DEFAULT_KEEP = 10;
    private static final int MAX_KEEP = 10_000;

    static JobRequest baseline(String network, Model model, int samples) {
        return new JobRequest(
                network, model.toString(), samples, 1L, null, null, null, null, null, null, null, null, 0);
    }

    JobOptions options(@Nullable Profile borrowed) {
        return JobOptions.builder()
                .model(model == null ? null : Model.named(model))
                .samples(samples)
                .seed(seed)
                .chains(chains)
                .burnIn(burnIn)
                .spacing(spacing)
                .exponent(exponent)
                .nodes(nodes)
                .kernel(kernel)
                .degreeDistribution(degreeDistribution)
                .correlationsOf(borrowed)
                .build();
    }

    JobRequest resolved(JobOptions options) {
        if (kept() < 0 || kept() > MAX_KEEP) {
            throw new BadInputException(
                    "keep is " + keep + ", but it must be from 0 to the limit of " + MAX_KEEP + ".");
        }
        return new JobRequest(
                network,
                options.model().toString(),
                options.samples(),
                options.seed(),
                options.chains(),
                options.burnIn(),
                options.spacing(),
                options.exponent(),
                nodes,
                correlationsOf,
                kernel,
                degreeDistribution,
                Math.min(kept(), options.samples()));
    }

    int kept() {
        return Objects.requireNonNullElse(keep, DEFAULT_KEEP);
    }
}
