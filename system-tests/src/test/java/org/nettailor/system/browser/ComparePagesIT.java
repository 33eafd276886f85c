package org.nettailor.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.SharedUp;

@ExtendWith({Chromium.class, SharedUp.class})
class ComparePagesIT {
    private static final String THESE = "label=set:page-compare";

    @BeforeAll
    static void uploadFourNetworks(Api api) {
        for (int i = 0; i < 4; i++) {
            // Sizes alternate, so that the tree's order is not that of the names.
            api.upload("page-compare-" + i + "&" + THESE, Networks.edgeList(i % 2 == 0 ? 1200 : 9000, i));
        }
        api.get("/api/distances?wait=60&" + THESE).json(200);
    }

    @Test
    void aCellOpensItsPairWithTheThreeTerms(Tab tab, Api api) {
        JsonNode tree = api.get("/api/distances/tree?" + THESE).json(200);
        JsonNode a = tree.get("networks").get(tree.at("/order/0").asInt());
        JsonNode b = tree.get("networks").get(tree.at("/order/1").asInt());
        JsonNode pair = api.get("/api/distances/" + a.get("id").asText() + "/"
                        + b.get("id").asText())
                .json(200);
        tab.open(api, "compare?" + THESE);

        assertThat(tab.point(tab.figure("Distance matrix"), 2))
                .containsText("Distance " + Shown.significant(pair.get("distance")));
        tab.page.keyboard().press("Enter");

        assertThat(tab.title())
                .hasText(a.get("name").asText() + " and " + b.get("name").asText());
        assertThat(tab.tile("Degree term")).hasText(Shown.significant(pair.get("degreeTerm")));
        assertThat(tab.tile("Wiring term")).hasText(Shown.significant(pair.get("wiringTerm")));
        assertThat(tab.tile("Interference term")).hasText(Shown.significant(pair.get("interferenceTerm")));
        assertThat(tab.page.locator("figure svg")).hasCount(3);

        tab.page.goBack();
        tab.figure("Distance matrix")
                .locator(".plot path[stroke='#ffffff']")
                .nth(1)
                .click();
        assertThat(tab.tile("Distance")).hasText(Shown.significant(pair.get("distance")));
    }

    @Test
    void theFilteredMatrixTreeAndChartsSaveAsFiles(Tab tab, Api api) throws IOException {
        tab.open(api, "compare?" + THESE);
        Locator matrix = tab.figure("Distance matrix");

        assertThat(tab.downloadText(tab.button("Download Matrix as CSV")))
                .isEqualTo(api.get("/api/distances?format=csv&" + THESE).text(200));
        assertThat(tab.downloadText(tab.button("Download Tree as Newick")))
                .isEqualTo(api.get("/api/distances/tree?format=newick&" + THESE).text(200));
        assertThat(tab.downloadText(matrix.getByLabel("Save as SVG")))
                .startsWith("<svg")
                .contains("page-compare-3");
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(tab.download(matrix.getByLabel("Save as PNG"))));
        assertThat(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                .as("the colour of the diagonal")
                .contains(0xff0b2f57);
    }
}
