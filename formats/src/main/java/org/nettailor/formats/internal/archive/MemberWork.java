package org.nettailor.formats.internal.archive;

import java.io.IOException;
import java.util.List;
import org.nettailor.formats.internal.text.Source;

/** Work on an archive's files, which can be read only until it returns. */
public interface MemberWork {
    void on(List<Source> members) throws IOException;
}
