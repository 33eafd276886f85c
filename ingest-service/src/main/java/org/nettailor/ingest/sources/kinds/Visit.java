package org.nettailor.ingest.sources.kinds;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.nettailor.ingest.sources.web.Spool;
import org.nettailor.ingest.sources.web.Web;

/** One run of a source, as its kind sees it. An item is one of a source's files: "" if it has only one. */
public interface Visit {
    /**
     * A whole file that now lies in the spool.
     *
     * @param item also names the file's network, under the source's name
     * @param address without secrets
     * @param validator what {@link #validator} will give next time, if the file can be read
     */
    record Release(
            String item,
            String filename,
            String address,
            @Nullable String release,
            String validator) {}

    Web web();

    Spool spool();

    /** Notes, for the history, where the run is looking. */
    void lookAt(String address);

    /** What came with the item when it was last taken, or "". */
    String validator(String item);

    /** The item is as it was when it was last taken. */
    void keep(String item);

    /** Reads the spool and stores its networks. */
    void take(Release release) throws IOException;

    /** Brings the next run forward. */
    void returnWithin(Duration time);
}
