package org.nettailor.platform.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.web.Problem;

/** Applies the {@link LoopbackRule} to every request, and refuses to listen anywhere but on loopback. */
@Singleton
class LoopbackGuard {
    private static final int BEFORE_ALL_ROUTES = 1000;

    void register(@Observes Filters filters, @ConfigProperty(name = "quarkus.http.host") String host) {
        if (!LoopbackRule.isLoopback(host)) {
            throw new IllegalStateException("nettailor will not listen on " + host + " without access control.");
        }
        filters.register(LoopbackGuard::check, BEFORE_ALL_ROUTES);
    }

    private static void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        HostAndPort to = request.authority();
        String host = to == null ? null : to.host() + (to.port() < 0 ? "" : ":" + to.port());
        LoopbackRule.refusal(request.method().name(), host, request.getHeader("Origin"))
                .ifPresentOrElse(
                        reason -> context.response()
                                .setStatusCode(403)
                                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                                .end(JsonColumns.write(new Problem(403, "forbidden", reason).document())),
                        context::next);
    }
}
