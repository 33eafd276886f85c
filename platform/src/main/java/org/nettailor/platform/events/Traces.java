package org.nettailor.platform.events;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;
import org.nettailor.topics.Topic;

/** Carries a trace from the transaction that writes an event to its handler, as a W3C {@code traceparent}. */
@Singleton
class Traces {
    private static final String HEADER = "traceparent";

    private final Tracer tracer;

    Traces(Tracer tracer) {
        this.tracer = tracer;
    }

    /** Null outside a trace. */
    static @Nullable String current() {
        Map<String, String> fields = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), fields, (carrier, name, value) -> fields.put(name, value));
        return fields.get(HEADER);
    }

    static List<Header> headers(@Nullable String traceparent) {
        return traceparent == null
                ? List.of()
                : List.of(new RecordHeader(HEADER, traceparent.getBytes(StandardCharsets.US_ASCII)));
    }

    static void fail(String cause) {
        Span.current().setStatus(StatusCode.ERROR, cause);
    }

    void handle(String consumer, ConsumerRecord<String, byte[]> record, Runnable handler) {
        Context sender =
                W3CTraceContextPropagator.getInstance().extract(Context.root(), record.headers(), new HeaderValues());
        SpanBuilder builder = tracer.spanBuilder("process " + record.topic())
                .setSpanKind(SpanKind.CONSUMER)
                .setAttribute("messaging.system", "kafka")
                .setAttribute("messaging.destination.name", record.topic())
                .setAttribute("messaging.kafka.message.key", String.valueOf(record.key()))
                .setAttribute("nettailor.consumer", consumer);
        // Each slice begets the next, for hours, which no viewer could show as one trace.
        Span span = record.topic().equals(Topic.CHAIN_SLICE.name())
                ? builder.setNoParent()
                        .addLink(Span.fromContext(sender).getSpanContext())
                        .startSpan()
                : builder.setParent(sender).startSpan();
        try (Scope ignored = span.makeCurrent()) {
            handler.run();
        } finally {
            span.end();
        }
    }

    private static final class HeaderValues implements TextMapGetter<Headers> {
        @Override
        public Iterable<String> keys(Headers headers) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable Headers headers, String name) {
            Header header = headers == null ? null : headers.lastHeader(name);
            return header == null || header.value() == null
                    ? null
                    : new String(header.value(), StandardCharsets.US_ASCII);
        }
    }
}
