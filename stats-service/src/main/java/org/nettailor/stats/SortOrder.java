package org.nettailor.stats;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.measures.Measures;
import org.nettailor.platform.web.Parameters;

/** The fields by which the list of measures can be sorted. */
final class SortOrder {
    private static final String[] FIELDS = Stream.concat(
                    Stream.of("id", "name", "version"),
                    Stream.of(Measures.class.getRecordComponents())
                            .filter(measure -> measure.getType() != List.class)
                            .map(RecordComponent::getName))
            .toArray(String[]::new);

    private SortOrder() {}

    /** An ORDER BY list. Only names from the fixed list reach the SQL. */
    static String sql(@Nullable String field, boolean descending) {
        String chosen = Parameters.choice("sort", field, "id", FIELDS);
        String column = chosen.equals("name")
                ? "lower(name)"
                : chosen.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        String direction = descending ? " DESC" : " ASC";
        return column + direction + " NULLS LAST, id" + direction;
    }
}
