package org.nettailor.formats.internal;

import java.io.IOException;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.text.Compression;
import org.nettailor.formats.internal.text.Source;

/** Undoes compression and hands the data to its format's reader. */
public final class Unpacking {
    private Unpacking() {}

    public static void read(Source packed, Intake intake) throws IOException {
        Formats.read(Compression.undo(packed), intake);
    }
}
