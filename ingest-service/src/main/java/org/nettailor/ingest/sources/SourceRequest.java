package org.nettailor.ingest.sources;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.ingest.Library;
import org.nettailor.ingest.sources.kinds.Kind;
import org.nettailor.ingest.sources.kinds.Kinds;
import org.nettailor.platform.networks.Labels;
import org.nettailor.platform.web.Parameters;

/** A source as it is posted or declared. The other fields of a reply are ignored, so that one can be edited and sent back. */
@JsonIgnoreProperties({"id", "declared", "running", "nextRunAt", "lastRun"})
public record SourceRequest(
        @Schema(required = true, description = "Also the name of its network.") @Nullable
        String name,

        @Schema(required = true, description = "One of /api/sources/kinds.") @Nullable
        String kind,

        @Schema(description = "The kind's parameters.") @Nullable
        Map<String, String> parameters,

        @Schema(description = "Reading options, as for an upload.") @Nullable
        Map<String, String> options,

        @Schema(description = "Labels for its networks.") @Nullable
        Map<String, String> labels,

        @Schema(description = "An ISO 8601 duration; by default P1D, or PT1M for a folder.") @Nullable
        String every) {
    private static final int MAX_VALUE = 8000;

    /** An address that comes back as it was shown, with its secrets masked, stays what it was before. */
    Definition checked(Kinds kinds, @Nullable Definition before) {
        Kind of = kinds.named(kind);
        Map<String, String> given = texts(parameters);
        given.values().removeIf(String::isEmpty);
        if (before != null && before.kind().equals(kind)) {
            Map<String, String> shown = before.maskedParameters(of);
            given.replaceAll((key, value) ->
                    value.equals(shown.get(key)) ? before.parameters().get(key) : value);
        }
        checkKeys(of, given);
        of.check(given);
        Definition definition = new Definition(
                Library.checkedName(Objects.requireNonNullElse(name, "")),
                of.about().kind(),
                given,
                texts(options),
                Labels.checked(Objects.requireNonNullElse(labels, Map.of())),
                every == null
                        ? of.defaultEvery()
                        : Parameters.line("every", every, 50).toUpperCase(Locale.ROOT));
        var unusedInterval = definition.interval();
        var unusedOptions = definition.reading(of);
        return definition;
    }

    @Override
    public String toString() {
        return String.valueOf(name);
    }

    private static void checkKeys(Kind of, Map<String, String> given) {
        Kind.About about = of.about();
        List<String> keys = about.parameters().stream().map(Kind.Parameter::key).toList();
        given.forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw new BadInputException("The kind " + about.kind() + " has no parameter '" + key + "'. It has "
                        + String.join(", ", keys) + ".");
            }
            if (of.addresses().contains(key) && value.contains("***")) {
                throw new BadInputException(
                        "The parameter " + key + " has *** in place of a secret. Write it out in full.");
            }
        });
        for (Kind.Parameter parameter : about.parameters()) {
            if (parameter.required() && !given.containsKey(parameter.key())) {
                throw new BadInputException("The kind " + about.kind() + " needs the parameter " + parameter.key()
                        + ". " + parameter.help());
            }
        }
    }

    private static Map<String, String> texts(@Nullable Map<String, String> given) {
        Map<String, String> texts = new TreeMap<>();
        if (given != null) {
            given.forEach(
                    (key, value) -> texts.put(key, value.isBlank() ? "" : Parameters.line(key, value, MAX_VALUE)));
        }
        return texts;
    }
}
