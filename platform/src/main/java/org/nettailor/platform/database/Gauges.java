package org.nettailor.platform.database;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** Metrics that are read from the database at each scrape, so that every replica reports the same value. */
@Singleton
public class Gauges {
    private final Jdbi jdbi;
    private final MeterRegistry registry;

    Gauges(Jdbi jdbi, MeterRegistry registry) {
        this.jdbi = jdbi;
        this.registry = registry;
    }

    /** The query gives one number. While the database is away the gauge is NaN. */
    public void add(String name, String description, String query) {
        Gauge.builder(name, () -> read(query)).description(description).register(registry);
    }

    private double read(String query) {
        try {
            return jdbi.withHandle(
                    handle -> handle.createQuery(query).mapTo(double.class).one());
        } catch (JdbiException unavailable) {
            return Double.NaN;
        }
    }
}
