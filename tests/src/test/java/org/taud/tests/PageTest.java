package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taud.testing.Json.has;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.testing.Configs;
import org.taud.tests.rig.Browser;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

/** The status page in a browser. */
class PageTest {
    private final int port = Lab.freePort();
    private final String url = "http://127.0.0.1:" + port + "/";
    private Lab lab;
    private Browser browser;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        lab = new Lab(folder);
        browser = new Browser(lab);
    }

    @AfterEach
    void close() throws Exception {
        lab.close();
    }

    @Test
    void showsTheDemoLiveThenItsFaultThenThatItHasGone() throws Exception {
        Process demo = lab.taud(
                "demo",
                "--mqtt-port",
                0,
                "--http-port",
                port,
                "--fault",
                "lost-gps,drifting-barometer",
                "--fault-after",
                60);
        Lab.await("the page's address", 60, () -> lab.output("demo").contains(url));
        browser.open(url);
        browser.await("#pressure_hpa", " hPa");
        String first = browser.text("#pressure_hpa, #offset");
        Lab.await(
                "another value",
                30,
                () -> !browser.text("#pressure_hpa, #offset").equals(first));
        browser.await("#headline", "can be trusted");
        assertThat(browser.text(".telescope")).contains("FCULa", "demosat at", "Niell", "demoprobe", "made-up.csv");
        browser.click("button[value=week]");
        browser.view(1440, "light", "sound");
        browser.click("button[value=hour]");

        browser.await("#reasons", "gps has no fix");
        browser.await("#reasons", "differ");
        browser.await("#events", "gps has no fix");
        assertThat(browser.text("#headline")).startsWith("Suspect");
        for (int width : List.of(1440, 375)) {
            for (String theme : List.of("light", "dark")) {
                browser.view(width, theme, "fault");
                assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                        .isEqualTo(true);
            }
        }
        assertThat(browser.console()).isEmpty();
        assertThat((List<?>) browser.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)"))
                .isNotEmpty()
                .allMatch(name -> name.toString().startsWith(url));

        lab.shell("kill -STOP " + demo.pid());
        browser.await("#headline", "does not answer");
        assertThat(browser.evaluate("getComputedStyle(document.querySelector('main')).filter"))
                .isEqualTo("grayscale(1)");
        browser.view(1440, "dark", "gone");
        lab.shell("kill -CONT " + demo.pid());
        Lab.await(
                "the colours again",
                30,
                () -> browser.evaluate("document.body.className").equals(""));
        demo.destroy();
        demo.waitFor();
    }

    @Test
    void namesStayTextAndWhatIsNotConfiguredIsLeftOut() throws Exception {
        String markup = "<img src=x onerror=alert(1)>";
        lab.mosquitto();
        Made.file(lab.folder.resolve("laser/" + markup + ".csv"), "no table");
        Client client = lab.client("test");
        lab.taud(
                "run",
                "--config",
                lab.config("[http]\nlisten = \"127.0.0.1:" + port + "\"\n" + Configs.TELESCOPES_WITH_FOLDERS));
        client.await("status", has("state", "online"));
        client.publish("telescope/<b>/pointing", "{}");

        browser.open(url);
        browser.await("#events", markup);
        browser.await("#events", "telescope/<b>/pointing");
        browser.await(".telescope", "stale");
        assertThat(browser.evaluate("document.querySelectorAll('img, #events b').length"))
                .isEqualTo(0L);
        assertThat(browser.text("#weather, #clock")).isEmpty();
        assertThat(browser.text("#headline")).contains("Not all");
        assertThat(browser.console()).isEmpty();
    }
}
