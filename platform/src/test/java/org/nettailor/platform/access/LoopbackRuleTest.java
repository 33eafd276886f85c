package org.nettailor.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopbackRuleTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            GET,    localhost:8080,          ,                        false
            POST,   127.0.0.1:8080,          ,                        false
            POST,   [::1]:8080,              http://[::1]:8080,       false
            GET,    localhost:8080,          http://site.example,     false
            GET,    site.example:8080,       ,                        true
            GET,    127.0.0.1.site.example,  ,                        true
            GET,    ,                        ,                        true
            POST,   localhost:8080,          http://site.example,     true
            DELETE, localhost:8080,          http://localhost:3000,   true
            POST,   localhost:8080,          null,                    true
            """)
    void aForeignHostOrAWriteFromAnotherOriginIsRefused(String method, String host, String origin, boolean refused) {
        assertThat(LoopbackRule.refusal(method, host, origin).isPresent()).isEqualTo(refused);
    }
}
