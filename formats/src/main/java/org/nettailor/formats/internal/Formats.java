package org.nettailor.formats.internal;

import java.io.IOException;
import java.util.List;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.TextTable;
import org.nettailor.formats.internal.table.Previewer;
import org.nettailor.formats.internal.text.FileNames;
import org.nettailor.formats.internal.text.Source;

/** Picks the reader for a file. */
public final class Formats {
    private Formats() {}

    public static List<String> names() {
        return Layouts.names();
    }

    static void read(Source source, Intake intake) throws IOException {
        TextTable.scan(
                source,
                intake,
                new Previewer(
                        FileNames.suffix(source.name()),
                        preview -> Layouts.of(preview, intake.options()).open(preview, intake),
                        intake::warn));
    }
}
