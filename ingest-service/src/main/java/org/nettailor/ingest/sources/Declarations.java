package org.nettailor.ingest.sources;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nettailor.core.BadInputException;
import org.nettailor.ingest.sources.kinds.Kinds;
import org.nettailor.ingest.sources.runs.Scheduler;
import org.nettailor.platform.web.JsonBodies;

/** Brings the declared sources into line with their file at start-up. A bad file stops the start, and changes nothing. */
@Singleton
class Declarations {
    private final SourcesConfig config;
    private final Kinds kinds;
    private final Sources sources;

    Declarations(SourcesConfig config, Kinds kinds, Sources sources) {
        this.config = config;
        this.kinds = kinds;
        this.sources = sources;
    }

    /** Before the scheduler starts, so that a source that is no longer declared does not run once more. */
    void start(@Observes @Priority(Scheduler.START - 1) StartupEvent event) {
        sources.declare(config.file().map(file -> read(file, kinds)).orElse(Map.of()));
    }

    static Map<String, Definition> read(Path file, Kinds kinds) {
        Map<String, Definition> declared = new LinkedHashMap<>();
        String where = "NETTAILOR_SOURCES_FILE, " + file;
        try (InputStream json = Files.newInputStream(file)) {
            for (SourceRequest request : JsonBodies.read(json, SourceRequest[].class)) {
                where = "NETTAILOR_SOURCES_FILE, " + file + ", source " + (declared.size() + 1);
                Definition definition = request.checked(kinds, null);
                if (declared.put(definition.name(), definition) != null) {
                    throw new BadInputException("An earlier source has the same name.");
                }
            }
        } catch (BadInputException refused) {
            // Without its cause, in which the JSON parser may quote a secret.
            throw new BadInputException(where + ": "
                    + String.valueOf(refused.getMessage())
                            .replace("The body", "The file")
                            .replace("JSON object", "JSON list of sources"));
        } catch (IOException unreadable) {
            throw new BadInputException(where + ", cannot be read.", unreadable);
        }
        return declared;
    }
}
