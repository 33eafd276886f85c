package org.nettailor.platform.access;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps other web sites away from a service that has no login: they could reach it through the user's browser. */
final class LoopbackRule {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]");
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private LoopbackRule() {}

    static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host.toLowerCase(Locale.ROOT)).matches();
    }

    /** Why a request with these headers is refused, if it is. */
    static Optional<String> refusal(String method, @Nullable String host, @Nullable String origin) {
        if (host == null || !isLoopback(host.replaceFirst(":\\d+$", ""))) {
            return Optional.of("Without access control, nettailor only answers requests addressed to localhost or"
                    + " 127.0.0.1. To serve other names, configure API tokens or OIDC.");
        }
        if (origin != null
                && !READS.contains(method)
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            return Optional.of("A page from another origin may not change anything here.");
        }
        return Optional.empty();
    }
}
