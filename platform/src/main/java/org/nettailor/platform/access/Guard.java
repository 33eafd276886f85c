package org.nettailor.platform.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.nettailor.platform.access.Callers.Caller;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.web.Problem;

/** Stands before every route, Quarkus's own included, and decides before any of a request's body is read. */
@Singleton
class Guard {
    private static final Logger LOG = Logger.getLogger(Guard.class);
    private static final int BEFORE_ALL_ROUTES = 1000;
    private static final String AUTHORIZATION = "Authorization";

    private final AccessSettings settings;
    private final Callers callers;

    Guard(AccessSettings settings, Callers callers) {
        this.settings = settings;
        this.callers = callers;
    }

    void register(@Observes Filters filters, @ConfigProperty(name = "quarkus.http.host") String host) {
        settings.requireSafeOn(host);
        filters.register(settings.isOpen() ? Guard::checkOrigin : this::checkRole, BEFORE_ALL_ROUTES);
    }

    static Problem issuerUnavailable(Throwable failure) {
        LOG.warnf(
                "A token could not be checked with the OIDC issuer: %s",
                failure.getClass().getName());
        return Problem.unavailable("The OIDC issuer cannot be reached to check the token. Try again shortly.");
    }

    private static void checkOrigin(RoutingContext context) {
        HttpServerRequest request = context.request();
        HostAndPort to = request.authority();
        String host = to == null ? null : to.host() + (to.port() < 0 ? "" : ":" + to.port());
        LoopbackRule.refusal(request.method().name(), host, request.getHeader("Origin"))
                .ifPresentOrElse(reason -> refuse(context, new Problem(403, "forbidden", reason)), context::next);
    }

    private void checkRole(RoutingContext context) {
        Optional<Role> needed = Permissions.needed(context.request().method().name(), context.normalizedPath());
        if (needed.isEmpty()) {
            context.next();
            return;
        }
        // The issuer's keys may arrive on another request's thread.
        Context own = context.vertx().getOrCreateContext();
        callers.identify(context.request().getHeader(AUTHORIZATION))
                .emitOn(task -> own.runOnContext(nothing -> task.run()))
                .subscribe()
                .with(
                        caller -> admit(context, caller, needed.get()),
                        failure -> refuse(context, issuerUnavailable(failure)));
    }

    private static void admit(RoutingContext context, Caller caller, Role needed) {
        if (caller.role().filter(role -> role.includes(needed)).isPresent()) {
            context.next();
        } else if (caller.known()) {
            String held = caller.role().map(role -> "the role " + role.word()).orElse("no role here");
            refuse(
                    context,
                    new Problem(
                            403,
                            "forbidden",
                            "This needs the role " + needed.word() + ", and the token has " + held + "."));
        } else {
            boolean offered = context.request().headers().contains(AUTHORIZATION);
            context.response().putHeader("WWW-Authenticate", offered ? "Bearer error=\"invalid_token\"" : "Bearer");
            String cause = offered ? "The token is unknown, expired or meant for another audience. " : "";
            refuse(
                    context,
                    new Problem(
                            401,
                            "unauthorized",
                            cause + "Send a token with the role " + needed.word()
                                    + " in the header 'Authorization: Bearer TOKEN'."));
        }
    }

    private static void refuse(RoutingContext context, Problem problem) {
        Problem.Document document = problem.document();
        if (document.status() == 503) {
            context.response().putHeader("Retry-After", "1");
        }
        // The body is discarded, as many clients read no reply until they have sent all of it.
        context.request().resume();
        context.response()
                .setStatusCode(document.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(JsonColumns.write(document));
    }
}
