package org.nettailor.platform.web;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.platform.database.Ids;

/** The query parameters that page a list by id, which is by age. */
public class Paging {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;

    @QueryParam("limit")
    @Parameter(description = "Items on a page, from 1 to 1000; 100 by default.")
    public @Nullable String limit;

    @QueryParam("after")
    @Parameter(description = "The 'next' of the page before.")
    public @Nullable String after;

    @QueryParam("order")
    @Parameter(description = "asc (the default) or desc.")
    public @Nullable String order;

    public int limit() {
        return Parameters.integer("limit", limit, DEFAULT_LIMIT, 1, MAX_LIMIT);
    }

    public boolean descending() {
        return Parameters.choice("order", order, "asc", "asc", "desc").equals("desc");
    }

    /** Completes a query that ends in a WHERE clause and has a column {@code id}. It fetches one row too many. */
    public Query query(Handle handle, String select) {
        String from = after == null ? "" : descending() ? " AND id < :after" : " AND id > :after";
        Query query = handle.createQuery(
                        select + from + " ORDER BY id " + (descending() ? "DESC" : "ASC") + " LIMIT :limit")
                .bind("limit", limit() + 1);
        return after == null ? query : query.bind("after", cursor(after));
    }

    /** The page of the rows that {@link #query} gave. */
    public <T> Page<T> page(List<T> rows, Function<T, Object> cursorOf) {
        if (rows.size() <= limit()) {
            return new Page<>(rows, null);
        }
        return new Page<>(
                rows.subList(0, limit()), cursorOf.apply(rows.get(limit() - 1)).toString());
    }

    private static UUID cursor(String text) {
        return Ids.parse(text)
                .orElseThrow(() -> new BadInputException(
                        "after is '" + text + "', but it must be the 'next' of an earlier page."));
    }
}
