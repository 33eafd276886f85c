package org.nettailor.platform.access;

import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.nettailor.core.BadInputException;

/** The ways to sign in that are configured. With none, access is open, which is only allowed on loopback. */
@Singleton
public final class AccessSettings {
    private final ApiTokens tokens;
    private final Optional<Issuer> issuer;

    AccessSettings(Config config) {
        this.tokens = new ApiTokens(config);
        this.issuer = Issuer.from(config);
    }

    /** For a check before Quarkus has started, from the sources that it will read. */
    public static AccessSettings ofThisProcess() {
        return new AccessSettings(new SmallRyeConfigBuilder()
                .addDefaultSources()
                .addDefaultInterceptors()
                .build());
    }

    /** Throws unless it is safe to listen on this address. */
    public void requireSafeOn(String host) {
        if (isOpen() && !LoopbackRule.isLoopback(host)) {
            throw new BadInputException("Listening on " + host + " needs access control: set"
                    + " NETTAILOR_ACCESS_ADMIN_TOKENS or NETTAILOR_ACCESS_OIDC_ISSUER (see docs/operation.md).");
        }
    }

    boolean isOpen() {
        return tokens.isEmpty() && issuer.isEmpty();
    }

    ApiTokens tokens() {
        return tokens;
    }

    Optional<Issuer> issuer() {
        return issuer;
    }
}
