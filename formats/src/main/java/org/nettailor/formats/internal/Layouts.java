package org.nettailor.formats.internal;

import java.util.List;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.table.EdgeTable;
import org.nettailor.formats.internal.table.Layout;
import org.nettailor.formats.internal.table.Preview;

/** The layouts of tables, in the order in which they are tried. */
final class Layouts {
    static final List<Layout> ALL = List.of(new EdgeTable());

    private Layouts() {}

    static List<String> names() {
        return ALL.stream().map(Layout::name).toList();
    }

    static Layout of(Preview preview, ReadOptions options) {
        String format = options.get(ReadOption.FORMAT);
        return ALL.stream()
                .filter(layout -> format.isEmpty()
                        ? layout.fits(preview, options)
                        : layout.name().equals(format))
                .findFirst()
                .orElseThrow();
    }
}
