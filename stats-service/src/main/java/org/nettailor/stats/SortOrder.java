package org.nettailor.stats;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nettailor.platform.web.Parameters;

/** The fields by which the list of measures can be sorted. */
final class SortOrder {
    private SortOrder() {}

    /** An ORDER BY list. Only names from the fixed list below reach the SQL. */
    static String sql(@Nullable String field, boolean descending) {
        String chosen = Parameters.choice(
                "sort",
                field,
                "id",
                "id",
                "name",
                "version",
                "nodes",
                "edges",
                "meanDegree",
                "maxDegree",
                "entropy",
                "randomGraphEntropy",
                "complexity",
                "degreeComplexity",
                "wiringComplexity",
                "assortativity",
                "triangles",
                "squares",
                "transitivity",
                "meanClustering",
                "mobility");
        String column = chosen.equals("name")
                ? "lower(name)"
                : chosen.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        String direction = descending ? " DESC" : " ASC";
        return column + direction + " NULLS LAST, id" + direction;
    }
}
