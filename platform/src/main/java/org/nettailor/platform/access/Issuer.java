package org.nettailor.platform.access;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.nettailor.core.BadInputException;

/**
 * The OpenID Connect provider whose access tokens are trusted.
 *
 * @param clientId the public client as which the dashboard signs in
 * @param rolesClaim the claim that lists the roles, with a slash between nested names
 */
record Issuer(String url, String audience, String clientId, String rolesClaim) {
    static Optional<Issuer> from(Config config) {
        Optional<String> url = setting(config, "issuer");
        Optional<String> audience = setting(config, "audience");
        if (url.isEmpty() && audience.isEmpty()) {
            return Optional.empty();
        }
        if (url.filter(Issuer::isTrustworthy).isEmpty()) {
            throw new BadInputException("NETTAILOR_ACCESS_OIDC_ISSUER must be the issuer's https address, without a"
                    + " login or a query. Plain http is only for an issuer on loopback.");
        }
        // To Quarkus, "any" turns the check off.
        if (audience.filter(name -> !name.equals("any")).isEmpty()) {
            throw new BadInputException("NETTAILOR_ACCESS_OIDC_AUDIENCE must name the audience of nettailor's tokens."
                    + " Without it, a token that was meant for any other application would be accepted.");
        }
        return Optional.of(new Issuer(
                url.get(),
                audience.get(),
                setting(config, "client-id").orElse(audience.get()),
                setting(config, "roles-claim").orElse("roles")));
    }

    private static Optional<String> setting(Config config, String name) {
        return config.getOptionalValue("nettailor.access.oidc." + name, String.class)
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    private static boolean isTrustworthy(String url) {
        try {
            URI uri = new URI(url);
            return uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getQuery() == null
                    && ("https".equals(uri.getScheme())
                            || ("http".equals(uri.getScheme()) && LoopbackRule.isLoopback(uri.getHost())));
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
