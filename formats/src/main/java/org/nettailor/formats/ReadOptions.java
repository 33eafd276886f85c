package org.nettailor.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.internal.text.Words;

/** Checked reading options, each value in one standard spelling. */
public final class ReadOptions {
    private final Map<ReadOption, String> values;

    private ReadOptions(Map<ReadOption, String> values) {
        this.values = values;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(Map.of());
    }

    /**
     * Checks options given by {@link ReadOption#key()}. A flag is "true", "false", or "" for true.
     *
     * @throws BadInputException for an unknown key or a bad value
     */
    public static ReadOptions parse(Map<String, String> given) {
        Map<ReadOption, String> values = new EnumMap<>(ReadOption.class);
        for (Map.Entry<String, String> entry : given.entrySet()) {
            ReadOption option = named(entry.getKey());
            String value = OptionValues.standard(option, Objects.requireNonNullElse(entry.getValue(), ""));
            if (!option.isFlag() || value.equals("true")) {
                values.put(option, value);
            }
        }
        requireWith(values, ReadOption.SCORE_COLUMN, ReadOption.MIN_SCORE);
        requireWith(values, ReadOption.MIN_EDGES, ReadOption.SPLIT_BY);
        return new ReadOptions(values);
    }

    /** The options that are set, as {@link #parse} takes them. */
    public Map<String, String> asMap() {
        Map<String, String> map = new LinkedHashMap<>();
        values.forEach((option, value) -> map.put(option.key(), value));
        return Collections.unmodifiableMap(map);
    }

    /** Whether an option was given a value, or a flag switched on. */
    public boolean has(ReadOption option) {
        return values.containsKey(option);
    }

    /** An option's value, or "" when it is not set. */
    public String get(ReadOption option) {
        return values.getOrDefault(option, "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions options && values.equals(options.values);
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    @Override
    public String toString() {
        return asMap().toString();
    }

    private static ReadOption named(String key) {
        List<String> keys = new ArrayList<>();
        for (ReadOption option : ReadOption.values()) {
            if (option.key().equals(key)) {
                return option;
            }
            keys.add(option.key());
        }
        throw new BadInputException("There is no reading option " + Words.quoted(key) + ". The options are "
                + String.join(", ", keys) + ".");
    }

    private static void requireWith(Map<ReadOption, String> values, ReadOption option, ReadOption needed) {
        if (values.containsKey(option) && !values.containsKey(needed)) {
            throw new BadInputException("`" + option.key() + "` does nothing without `" + needed.key() + "`.");
        }
    }
}
