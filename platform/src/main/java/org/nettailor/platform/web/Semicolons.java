package org.nettailor.platform.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Keeps a semicolon in a query as text. The server would take it for {@code &}, and silently cut a name or label short. */
@Singleton
class Semicolons {
    private static final int BEFORE_ACCESS_CHECKS = 2000;

    void register(@Observes Filters filters) {
        filters.register(Semicolons::escape, BEFORE_ACCESS_CHECKS);
    }

    private static void escape(RoutingContext context) {
        String query = context.request().query();
        if (query != null && query.contains(";")) {
            context.reroute(context.request().path() + "?" + query.replace(";", "%3B"));
        } else {
            context.next();
        }
    }
}
