package org.nettailor.platform.web;

import jakarta.ws.rs.core.Response;

/** A request's failure, which the caller receives as an RFC 9457 problem document. */
public final class Problem extends RuntimeException {
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final long serialVersionUID = 1L;
    private static final String PENDING = "pending";

    /** The reply's body. {@code detail} names the cause and the remedy. */
    public record Document(String type, String title, int status, String detail) {}

    private final int status;
    private final String kind;
    private final String detail;

    /** The kind, such as {@code not-found}, ends the document's {@code type}. */
    public Problem(int status, String kind, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.kind = kind;
        this.detail = detail;
    }

    public static Problem notFound(String detail) {
        return new Problem(404, "not-found", detail);
    }

    public static Problem pending(String what) {
        return new Problem(404, PENDING, what + " Ask again, or add ?wait=SECONDS to wait for it.");
    }

    /** The work behind a result was given up. */
    public static Problem failed(String what, String cause) {
        return new Problem(
                500, "failed", what + " " + cause + " Once that is mended, replay it from /api/admin/dead-letters.");
    }

    public static Problem conflict(String detail) {
        return new Problem(409, "conflict", detail);
    }

    public static Problem unavailable(String detail) {
        return new Problem(503, "unavailable", detail);
    }

    public boolean isPending() {
        return kind.equals(PENDING);
    }

    public Document document() {
        String words = kind.replace('-', ' ');
        return new Document(
                "urn:nettailor:problem:" + kind,
                Character.toUpperCase(words.charAt(0)) + words.substring(1),
                status,
                detail);
    }

    Response response() {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header("Retry-After", status == 503 || status == 429 || isPending() ? 1 : null)
                .entity(document())
                .build();
    }
}
