package org.nettailor.formats.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.ReadLimits;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.text.Characters;
import org.nettailor.formats.internal.text.Limit;
import org.nettailor.formats.internal.text.Source;
import org.nettailor.formats.internal.text.Words;

/** Streams the JSON of CX and CX2: a list of objects, each of which maps an aspect's name to a list of elements. */
final class Aspects {
    /** Takes one element, flattened: the value at {@code {"v": {"n": …}}} has the key "v/n". Lists are left out. */
    interface Visitor {
        void element(String aspect, long line, Map<String, String> values);
    }

    private final JsonParser json;
    private final Characters in;
    private final ReadLimits limits;
    private long weight;

    private Aspects(JsonParser json, Characters in, ReadLimits limits) {
        this.json = json;
        this.in = in;
        this.limits = limits;
    }

    /** Visits the elements of the aspects named, and refuses a file whose status says that its export failed. */
    static void read(Source source, Intake intake, Set<String> wanted, Visitor visitor) throws IOException {
        ReadLimits limits = intake.limits();
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
        try (Characters in = new Characters(source, UTF_8, limits.maxLineBytes(), intake::warn);
                JsonParser json = factory.createParser(in)) {
            new Aspects(json, in, limits).document(wanted, visitor);
        } catch (JsonProcessingException fault) {
            String where = fault.getLocation() == null
                    ? ""
                    : "Line " + fault.getLocation().getLineNr() + ": ";
            String cause = Objects.toString(fault.getOriginalMessage(), "")
                    .replaceFirst("(?s) \\((?:start marker|for \\w+ starting).*", "");
            throw new BadInputException(
                    where + "the JSON is cut off or malformed (" + Words.reason(cause) + ").", fault);
        }
    }

    private void document(Set<String> wanted, Visitor visitor) throws IOException {
        expect(next() == JsonToken.START_ARRAY);
        while (next() != JsonToken.END_ARRAY) {
            expect(json.currentToken() == JsonToken.START_OBJECT);
            while (next() != JsonToken.END_OBJECT) {
                String aspect = json.currentName();
                if (next() == JsonToken.START_ARRAY && (wanted.contains(aspect) || aspect.equals("status"))) {
                    elements(aspect, visitor);
                } else {
                    skip();
                }
            }
        }
        expect(json.nextToken() == null);
    }

    private void elements(String aspect, Visitor visitor) throws IOException {
        while (next() != JsonToken.END_ARRAY) {
            expect(json.currentToken() == JsonToken.START_OBJECT);
            long line = line();
            Map<String, String> values = new LinkedHashMap<>();
            weight = 0;
            flatten("", values);
            if (!aspect.equals("status")) {
                visitor.element(aspect, line, values);
            } else if ("false".equals(values.get("success"))) {
                throw new BadInputException("The file says that its export failed: "
                        + Words.quoted(values.getOrDefault("error", "")) + ".");
            }
        }
    }

    private void flatten(String prefix, Map<String, String> values) throws IOException {
        while (next() != JsonToken.END_OBJECT) {
            String key = prefix + json.currentName();
            JsonToken token = next();
            String text = token.isScalarValue() && token != JsonToken.VALUE_NULL ? json.getText() : null;
            weight += key.length() + (text == null ? 0 : text.length());
            if (weight > limits.maxLineBytes()) {
                throw Limit.LINE_BYTES.passedBy("The element at line " + line(), limits.maxLineBytes());
            }
            if (text != null) {
                values.put(key, Words.trim(text));
            } else if (token == JsonToken.START_OBJECT) {
                flatten(key + "/", values);
            } else {
                skip();
            }
        }
    }

    private void skip() throws IOException {
        for (int open = json.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
            JsonToken token = next();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    private JsonToken next() throws IOException {
        JsonToken token = json.nextToken();
        expect(token != null);
        in.progressed();
        if (json.getParsingContext().getNestingDepth() > limits.maxDepth()) {
            throw Limit.DEPTH.passedBy("Line " + line(), limits.maxDepth());
        }
        return Objects.requireNonNull(token);
    }

    private void expect(boolean holds) {
        if (!holds) {
            throw new BadInputException("Line " + line() + ": the JSON is not CX, which is one list of aspects.");
        }
    }

    private long line() {
        return json.currentLocation().getLineNr();
    }
}
