package org.nettailor.sampler;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Model;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.networks.Directory;
import org.nettailor.platform.networks.Network;

/** Keeps jobs in step with the networks: two baselines for each that arrives, and no job for one that has gone. */
@Singleton
class Baselines {
    private static final List<Model> MODELS = List.of(Model.DEGREE, Model.TAILORED);
    private static final String SEEN = "SELECT network_id AS id FROM sampler.seen";

    private final Jdbi jdbi;
    private final JobRepository jobs;
    private final Lifecycle lifecycle;
    private final Directory directory;
    private final SamplerConfig.Baselines config;

    Baselines(Jdbi jdbi, JobRepository jobs, Lifecycle lifecycle, Directory directory, SamplerConfig config) {
        this.jdbi = jdbi;
        this.jobs = jobs;
        this.lifecycle = lifecycle;
        this.directory = directory;
        this.config = config.baselines();
    }

    void queue(UUID networkId) {
        jdbi.useTransaction(transaction -> {
            if (directory.hold(transaction, networkId)
                    && transaction.execute("INSERT INTO sampler.seen VALUES (?) ON CONFLICT DO NOTHING", networkId)
                            == 1) {
                directory
                        .find(transaction, networkId)
                        .filter(network -> config.enabled() && network.edges() <= config.maxEdges())
                        .ifPresent(network -> queue(transaction, network));
            }
        });
    }

    private void queue(Handle transaction, Network network) {
        for (Model model : MODELS) {
            JobRequest request = JobRequest.baseline(network.id().toString(), model, config.samples());
            JobOptions options = request.options(null);
            jobs.insert(
                    transaction,
                    new NewJob(Ids.next(), network, request.resolved(options), options.chains(), null, true, null));
        }
        lifecycle.admitBaselines(transaction);
    }

    void forget(UUID networkId) {
        directory.ifRemoved(networkId, transaction -> {
            transaction.execute("DELETE FROM sampler.job WHERE network_id = ?", networkId);
            transaction.execute("DELETE FROM sampler.seen WHERE network_id = ?", networkId);
            lifecycle.admitBaselines(transaction);
        });
    }

    void repair() {
        directory.reconcile(
                SEEN, SEEN + " UNION SELECT network_id FROM sampler.job WHERE network_id IS NOT NULL", this::forget);
    }
}
