package org.nettailor.standalone.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nettailor.core.distance.Distance;
import org.nettailor.core.measures.Profile;

class DemoNetworksTest {
    @Test
    void eachNetworkIsLabelledSyntheticAndIsNearestToItsOwnModel() {
        List<DemoNetworks.Demo> demos = DemoNetworks.all();

        assertThat(demos).isEqualTo(DemoNetworks.all()).hasSize(8).allSatisfy(demo -> {
            DemoNetworks.Demo nearest = demos.stream()
                    .filter(other -> !other.equals(demo))
                    .min(Comparator.comparingDouble(
                            other -> Distance.regularised(Profile.of(demo.graph()), Profile.of(other.graph()))
                                    .value()))
                    .orElseThrow();
            assertThat(demo.labels()).containsEntry("data", "synthetic").isEqualTo(nearest.labels());
        });
    }
}
