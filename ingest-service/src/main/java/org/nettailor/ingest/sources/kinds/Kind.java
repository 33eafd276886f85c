package org.nettailor.ingest.sources.kinds;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A kind of source. To add one, implement this and list it in {@link Kinds}. */
public interface Kind {
    /** A kind as {@code /api/sources/kinds} shows it. */
    record About(String kind, String title, String description, List<Parameter> parameters, List<Preset> presets) {}

    /** A parameter, as a form would ask for it. */
    record Parameter(String key, String help, boolean required, String example) {}

    /** A source that many people want, ready to be posted. */
    record Preset(
            String title, String name, Map<String, String> parameters, Map<String, String> options, String every) {}

    About about();

    /** Refuses values that cannot work, without asking any server. The keys have been checked. */
    void check(Map<String, String> parameters);

    /** Hands the visit whatever is new. */
    void fetch(Map<String, String> parameters, Visit visit) throws IOException, InterruptedException;

    /** The reading options that hold unless the source sets them. */
    default Map<String, String> defaultOptions(Map<String, String> parameters) {
        return Map.of();
    }

    default String defaultEvery() {
        return "P1D";
    }

    /** The parameters whose values are addresses, and may therefore hold credentials. */
    default Set<String> addresses() {
        return Set.of();
    }
}
