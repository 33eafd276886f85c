package org.nettailor.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdsTest {
    @Test
    void idsSortInTheOrderThatTheyWereMade() {
        List<UUID> ids = Stream.generate(Ids::next).limit(20_000).toList();

        assertThat(ids.stream().map(UUID::toString)).isSorted();
        assertThat(ids)
                .allMatch(id -> id.version() == 7
                        && id.variant() == 2
                        && Ids.parse(id.toString()).isPresent());
    }

    @Test
    void onlyTheFullFormIsAnId() {
        assertThat(Ids.parse("1-1-1-1-1")).isEmpty();
    }
}
