package org.nettailor.formats.internal.intake;

import java.util.ArrayList;
import java.util.List;
import org.nettailor.formats.internal.text.Words;

/** Notices when the pairs kept for one network are of unlike kinds. */
final class Mixture {
    private static final int TAXA_NAMED = 5;

    private final List<String> taxa = new ArrayList<>();
    private long acrossSpecies;
    private long physical;
    private long genetic;
    private long otherMolecules;

    void add(Evidence pair) {
        note(pair.taxonA);
        note(pair.taxonB);
        if (!pair.taxonA.isEmpty() && !pair.taxonB.isEmpty() && !pair.taxonA.equals(pair.taxonB)) {
            acrossSpecies++;
        }
        physical += pair.kind.equals(Evidence.PHYSICAL) ? 1 : 0;
        genetic += pair.kind.equals(Evidence.GENETIC) ? 1 : 0;
        otherMolecules += pair.otherMolecule ? 1 : 0;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (taxa.size() > 1) {
            String named = String.join(", ", taxa.subList(0, Math.min(taxa.size(), TAXA_NAMED)));
            warnings.add("The file mixes species (taxa " + named + (taxa.size() > TAXA_NAMED ? " and more" : "") + ")"
                    + (acrossSpecies == 0 ? "" : ", with " + Words.count(acrossSpecies, "record") + " across species")
                    + ". `taxon` keeps one.");
        }
        if (physical > 0 && genetic > 0) {
            warnings.add("The file mixes physical (" + physical + ") and genetic (" + genetic
                    + ") interactions. `type` keeps one kind.");
        }
        if (otherMolecules > 0) {
            warnings.add("The file mixes proteins with other molecules, in " + Words.count(otherMolecules, "record")
                    + ". `proteinsOnly` drops those.");
        }
        return warnings;
    }

    private void note(String taxon) {
        if (!taxon.isEmpty() && taxa.size() <= TAXA_NAMED && !taxa.contains(taxon)) {
            taxa.add(taxon);
        }
    }
}
