package org.nettailor.system.operation;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.nettailor.platform.networks.GraphStore;

/** Secrets for tests, which look random and are the same on every run. */
final class Tokens {
    private Tokens() {}

    static String of(String name) {
        return HexFormat.of().formatHex(GraphStore.sha256().digest(name.getBytes(StandardCharsets.UTF_8)));
    }

    /** The header that carries a token, as a name and a value. */
    static String[] bearer(String token) {
        return new String[] {"Authorization", "Bearer " + token};
    }
}
