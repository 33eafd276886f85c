package org.nettailor.platform.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.Oidc;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds out who is calling, from an API token or from an access token that the issuer has signed. */
@Singleton
class Callers {
    /** Someone whom the issuer knows may yet have no role here. */
    record Caller(boolean known, Optional<Role> role) {
        static final Caller UNKNOWN = new Caller(false, Optional.empty());
    }

    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern JWT = Pattern.compile("ey[\\w-]+\\.[\\w-]+\\.[\\w-]+");

    private final AccessSettings settings;
    private final TenantIdentityProvider verifier;

    Callers(AccessSettings settings, TenantIdentityProvider verifier) {
        this.settings = settings;
        this.verifier = verifier;
    }

    /** Tokens are verified here against the issuer's keys, and are never sent on. */
    static void trustIssuer(@Observes Oidc oidc, AccessSettings settings) {
        oidc.create(settings.issuer()
                .map(issuer -> OidcTenantConfig.authServerUrl(issuer.url())
                        .connectionTimeout(Duration.ofSeconds(5))
                        .roles()
                        .roleClaimPath(issuer.rolesClaim())
                        .end()
                        .token()
                        .audience(issuer.audience())
                        .forcedJwkRefreshInterval(Duration.ofMinutes(1))
                        .allowJwtIntrospection(false)
                        .allowOpaqueTokenIntrospection(false)
                        .end())
                .orElseGet(() -> OidcTenantConfig.builder().disableTenant())
                .build());
    }

    /** Fails only if the issuer cannot be asked for its keys. */
    Uni<Caller> identify(@Nullable String authorization) {
        Matcher bearer = BEARER.matcher(authorization == null ? "" : authorization);
        String token = bearer.matches() ? bearer.group(1) : "";
        Optional<Role> role = settings.tokens().roleOf(token);
        if (role.isPresent()
                || settings.issuer().isEmpty()
                || !JWT.matcher(token).matches()) {
            return Uni.createFrom().item(new Caller(role.isPresent(), role));
        }
        return Uni.createFrom()
                .deferred(() -> verifier.authenticate(new AccessTokenCredential(token)))
                .map(identity -> new Caller(true, highestRole(identity)))
                .onFailure(AuthenticationFailedException.class)
                .recoverWithItem(Caller.UNKNOWN);
    }

    private static Optional<Role> highestRole(SecurityIdentity identity) {
        return Arrays.stream(Role.values())
                .filter(role -> identity.hasRole(role.word()))
                .max(Comparator.naturalOrder());
    }
}
