package org.nettailor.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nettailor.system.harness.Launched;
import org.yaml.snakeyaml.Yaml;

/** The project's {@code docker-compose.yml}, with the variables of a {@code .env} that {@code make-env} wrote. */
record ComposeFile(JsonNode services, Map<String, String> variables) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");

    static ComposeFile read(Path folder) throws IOException {
        Path secrets = folder.resolve(".env");
        String script = Launched.ROOT.resolve("deploy/make-env").toString();
        assertThat(Launched.start("make-env", Map.of(), List.of(script, secrets.toString()))
                        .exitCode())
                .isZero();
        Map<String, String> variables = new HashMap<>();
        Files.readAllLines(secrets).stream()
                .map(line -> line.split("=", 2))
                .forEach(pair -> variables.put(pair[0], pair[1]));
        Object file = new Yaml().load(Files.readString(Launched.ROOT.resolve("docker-compose.yml")));
        return new ComposeFile(new ObjectMapper().valueToTree(file).get("services"), variables);
    }

    /** A container's environment, in which each of the compose network's addresses is replaced by the one given. */
    Map<String, String> environment(String service, Map<String, String> addresses) {
        Map<String, String> environment = new HashMap<>();
        for (var setting : services.get(service).get("environment").properties()) {
            String value = interpolate(setting.getValue().asText());
            for (var address : addresses.entrySet()) {
                value = value.replace(address.getKey(), address.getValue());
            }
            environment.put(setting.getKey(), value);
        }
        return environment;
    }

    private String interpolate(String text) {
        return VARIABLE.matcher(text).replaceAll(use -> {
            if (use.group(2).equals("?")) {
                assertThat(variables).containsKey(use.group(1));
            }
            return Matcher.quoteReplacement(variables.getOrDefault(use.group(1), use.group(3)));
        });
    }
}
