package org.nettailor.platform;

import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Offers {@code ${machine.cores}} to the defaults of other settings. */
@StaticInitSafe
public final class MachineConfig implements ConfigSource {
    private final Map<String, String> values =
            Map.of("machine.cores", Integer.toString(Runtime.getRuntime().availableProcessors()));

    @Override
    public Set<String> getPropertyNames() {
        return values.keySet();
    }

    @Override
    public @Nullable String getValue(String name) {
        return values.get(name);
    }

    @Override
    public String getName() {
        return "machine";
    }
}
