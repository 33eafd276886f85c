package org.nettailor.platform.web;

import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Replies that a browser saves as a file. */
public final class Downloads {
    public static final String CSV = "text/csv; charset=utf-8";

    private Downloads() {}

    /** The name may be anything that a user typed: RFC 6266 encoding keeps it inside its header. */
    public static Response of(Object body, String mediaType, String filename) {
        String flat = filename.replaceAll("[/\\\\]", "_");
        String encoded = URLEncoder.encode(flat, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        String plain = flat.replaceAll("[^A-Za-z0-9._-]", "_");
        return Response.ok(body, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded)
                .build();
    }
}
