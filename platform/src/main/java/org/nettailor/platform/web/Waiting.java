package org.nettailor.platform.web;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The {@code wait} parameter, which holds a request until its result is there. The database is polled, so it does not
 * matter which replica does the work, and no thread is held in between.
 */
public class Waiting {
    private static final int MAX_SECONDS = 60;
    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LONGEST_PAUSE_MILLIS = 200;

    @QueryParam("wait")
    @Parameter(description = "Seconds, at most 60, to hold the request until the result is there.")
    public @Nullable String wait;

    /** Asks again while the lookup throws {@link Problem#pending}. */
    public <T> Uni<T> until(Supplier<T> lookup) {
        return until(lookup, found -> true);
    }

    /** Also asks again while the result is not ready, and gives the last one when the time is up. */
    public <T> Uni<T> until(Supplier<T> lookup, Predicate<T> ready) {
        return poll(lookup, ready, System.nanoTime() + (long) (seconds() * 1e9), FIRST_PAUSE_MILLIS);
    }

    public double seconds() {
        return Parameters.number("wait", wait, 0, 0, MAX_SECONDS);
    }

    private static <T> Uni<T> poll(Supplier<T> lookup, Predicate<T> ready, long deadline, long pause) {
        return Uni.createFrom()
                .item(lookup)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .onItemOrFailure()
                .transformToUni((found, failure) -> {
                    boolean settled = failure == null
                            ? ready.test(found)
                            : !(failure instanceof Problem problem && problem.isPending());
                    if (settled || System.nanoTime() - deadline >= 0) {
                        return failure == null
                                ? Uni.createFrom().item(found)
                                : Uni.createFrom().failure(failure);
                    }
                    return Uni.createFrom()
                            .voidItem()
                            .onItem()
                            .delayIt()
                            .by(Duration.ofMillis(pause))
                            .chain(() ->
                                    poll(lookup, ready, deadline, Math.min(pause + pause / 10, LONGEST_PAUSE_MILLIS)));
                });
    }
}
