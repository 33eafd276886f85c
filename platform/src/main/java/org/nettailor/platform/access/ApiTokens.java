package org.nettailor.platform.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.Config;
import org.nettailor.core.BadInputException;
import org.nettailor.platform.networks.GraphStore;

/** The configured API tokens. Only their digests are kept, and no message quotes one. */
final class ApiTokens {
    /** The characters that RFC 6750 allows in a bearer token. */
    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9._~+/=-]{32,}");

    /** A repeated word has few different triples. Of the 30 in 32 random hexadecimal digits, nearly all differ. */
    private static final int FEWEST_TRIPLES = 20;

    @SuppressWarnings("ArrayRecordComponent") // compared by MessageDigest.isEqual
    private record Grant(byte[] digest, Role role) {}

    private final List<Grant> grants = new ArrayList<>();

    ApiTokens(Config config) {
        for (Role role : Role.values()) {
            String setting = "NETTAILOR_ACCESS_" + role + "_TOKENS";
            String tokens = config.getOptionalValue("nettailor.access." + role.word() + "-tokens", String.class)
                    .orElse("");
            Pattern.compile("[,\\s]+")
                    .splitAsStream(tokens)
                    .filter(token -> !token.isEmpty())
                    .forEach(token -> add(setting, token, role));
        }
    }

    boolean isEmpty() {
        return grants.isEmpty();
    }

    /** Compares digests, and all of them, so the time taken says nothing of any token's length or content. */
    Optional<Role> roleOf(String token) {
        byte[] digest = digest(token);
        Role found = null;
        for (Grant grant : grants) {
            if (MessageDigest.isEqual(grant.digest(), digest)) {
                found = grant.role();
            }
        }
        return Optional.ofNullable(found);
    }

    private void add(String setting, String token, Role role) {
        if (!FORM.matcher(token).matches() || differentTriples(token) < FEWEST_TRIPLES) {
            throw new BadInputException(setting + " holds a weak or malformed token. A token is at least 32 random"
                    + " letters, digits or ._~+/=- characters; make one with: openssl rand -hex 32");
        }
        if (roleOf(token).filter(other -> other != role).isPresent()) {
            throw new BadInputException(setting + " holds a token that another role has too. Give each its own.");
        }
        grants.add(new Grant(digest(token), role));
    }

    private static long differentTriples(String token) {
        return IntStream.rangeClosed(3, token.length())
                .mapToObj(end -> token.substring(end - 3, end))
                .distinct()
                .count();
    }

    private static byte[] digest(String token) {
        return GraphStore.sha256().digest(token.getBytes(StandardCharsets.UTF_8));
    }
}
