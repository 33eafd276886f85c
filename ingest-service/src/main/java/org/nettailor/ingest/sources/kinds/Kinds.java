package org.nettailor.ingest.sources.kinds;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.ingest.sources.SourcesConfig;
import org.nettailor.ingest.sources.web.AddressRule;

/** The kinds of source. */
@Singleton
public class Kinds {
    private final List<Kind> all;

    public Kinds(SourcesConfig config) {
        AddressRule rule = new AddressRule(config.allowedHosts().orElse(List.of()));
        this.all = List.of(
                new BioGrid(config.biogridBase()),
                new IntAct(config.intactBase()),
                new StringDb(config.stringBase(), config.stringApiBase()),
                new Psicquic(config.psicquicBase(), rule),
                new Ndex(config.ndexBase()),
                new Url(rule),
                new Folder(config.folderRoot(), config.folderQuiet()));
    }

    public List<Kind.About> about() {
        return all.stream().map(Kind::about).toList();
    }

    public Kind named(@Nullable String name) {
        return all.stream()
                .filter(kind -> kind.about().kind().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("kind must be one of "
                        + about().stream().map(Kind.About::kind).collect(Collectors.joining(", ")) + "."));
    }
}
