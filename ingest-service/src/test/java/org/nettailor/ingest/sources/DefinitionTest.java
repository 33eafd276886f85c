package org.nettailor.ingest.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nettailor.core.BadInputException;
import org.nettailor.ingest.sources.kinds.Kind;
import org.nettailor.ingest.sources.kinds.Kinds;

/** Checking a source asks no server, so nothing here leaves the process. */
class DefinitionTest {
    private static final Map<Class<?>, Object> SETTINGS = Map.of(
            Optional.class, Optional.empty(), Duration.class, Duration.ZERO, String.class, "https://database.invalid");
    private static final Kinds KINDS = new Kinds((SourcesConfig) Proxy.newProxyInstance(
            SourcesConfig.class.getClassLoader(),
            new Class<?>[] {SourcesConfig.class},
            (config, setting, arguments) -> SETTINGS.get(setting.getReturnType())));

    @TempDir
    Path folder;

    private Map<String, Definition> declared(String json) throws IOException {
        return Declarations.read(Files.writeString(folder.resolve("sources.json"), json.replace('\'', '"')), KINDS);
    }

    private Definition one(String fields) throws IOException {
        return declared("[{'name': 'n', " + fields + "}]").get("n");
    }

    @ParameterizedTest
    @CsvSource({"PT90S, PT90S", "p1w, P7D", "P1M, P30D", "P1DT12H, PT36H"})
    void everyIsAnIsoDuration(String every, Duration interval) throws IOException {
        assertThat(one("'kind': 'intact', 'every': '" + every + "'").interval()).isEqualTo(interval);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'kind': 'ftp'                                                      | kind must be one of biogrid
            'kind': 'string'                                                   | needs the parameter taxon
            'kind': 'string', 'parameters': {'taxon': '../9606'}               | taxon must be
            'kind': 'string', 'parameters': {'taxon': [9606]}                  | wrong type
            'kind': 'intact', 'parameters': {'specie': 'human'}                | no parameter 'specie'
            'kind': 'intact', 'options': {'taxon': 'human'}                    | NCBI taxon id
            'kind': 'intact', 'labels': {'a:b': 'c'}                           | colon
            'kind': 'intact', 'every': 'daily'                                 | ISO 8601
            'kind': 'intact', 'every': 'PT0S'                                  | ISO 8601
            'kind': 'intact', 'every': '-P1D'                                  | ISO 8601
            'kind': 'intact', 'schedule': 'P1D'                                | no field 'schedule'
            'kind': 'ndex', 'parameters': {'uuid': '1'}                        | UUID
            'kind': 'biogrid', 'parameters': {'set': 'ALL', 'organism': 'Mus'} | option taxon
            'kind': 'url', 'parameters': {'url': 'http://127.0.0.1/a'}         | not public
            'kind': 'url', 'parameters': {'url': 'http://***@h.example/a'}     | in full
            'kind': 'intact'}, {'name': 'n', 'kind': 'intact'                  | source 2: An earlier source
            """)
    void aSourceThatCannotWorkIsRefusedByName(String fields, String cause) {
        assertThatThrownBy(() -> one(fields))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("sources.json", cause);
    }

    @Test
    void optionsOverrideTheKindsDefaultsAndAnEmptyOneSwitchesADefaultOff() throws IOException {
        String string = "'kind': 'string', 'parameters': {'taxon': 9606, 'version': 12.0}";
        Kind kind = KINDS.named("string");
        assertThat(one(string).parameters()).isEqualTo(Map.of("taxon", "9606", "version", "12.0"));
        assertThat(one(string).reading(kind).asMap()).containsEntry("minScore", "700");
        assertThat(one(string + ", 'options': {'minScore': 400, 'keepIsolated': true}")
                        .reading(kind)
                        .asMap())
                .containsEntry("minScore", "400")
                .containsEntry("keepIsolated", "true");
        assertThat(one(string + ", 'options': {'minScore': ''}").reading(kind).asMap())
                .doesNotContainKey("minScore");
    }

    @Test
    void everyPresetIsAValidSource() {
        assertThat(KINDS.about().stream()
                        .flatMap(about -> about.presets().stream()
                                .map(preset -> new SourceRequest(
                                                preset.name(),
                                                about.kind(),
                                                preset.parameters(),
                                                preset.options(),
                                                null,
                                                preset.every())
                                        .checked(KINDS, null)
                                        .name())))
                .hasSizeGreaterThan(5)
                .doesNotHaveDuplicates();
    }
}
