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
        assertThat(browser.evaluate("fetch('page/state').then(r => r.json()).then(s => s.clock.size * s.clock.step_s)"))
                .as("the seconds of the offset's plot")
                .isEqualTo(600L);
        browser.click("button[value=week]");
        browser.view(1440, "light", "ok");
        browser.click("button[value=hour]");

        browser.await("#reasons", "gps has no fix");
        browser.await("#reasons", "differ");
        browser.await("#events", "gps has no fix");
        assertThat(browser.text("#headline")).startsWith("Suspect");
        for (int width : List.of(1440, 375)) {
            for (String theme : List.of("light", "dark")) {
                browser.view(width, theme, "fault");
                assertThat(browser.evaluate("getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0] < 128"))
                        .as("the page is dark")
                        .isEqualTo(theme.equals("dark"));
                assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                        .isEqualTo(true);
            }
        }
        assertThat(browser.console()).isEmpty();
        assertThat((List<?>) browser.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)"))
                .isNotEmpty()
                .allMatch(name -> name.toString().startsWith(url));

        assertGreyedWhileStopped(demo);
        demo.destroy();
        demo.waitFor();
    }

    private void assertGreyedWhileStopped(Process demo) throws Exception {
        browser.evaluate("""
                (() => {
                  const timeout = AbortSignal.timeout.bind(AbortSignal);
                  AbortSignal.timeout = (ms) => timeout(window.timeoutMs = ms);
                })()""");
        Lab.await("its next request", 30, () -> browser.evaluate("window.timeoutMs") != null);
        assertThat(browser.evaluate("window.timeoutMs")).isEqualTo(4000L);
        lab.shell("kill -STOP " + demo.pid());
        browser.await("#headline", "does not answer");
        assertThat(browser.text("#pressure_hpa")).endsWith(" hPa");
        assertThat(browser.evaluate("getComputedStyle(document.querySelector('main')).filter"))
                .isEqualTo("grayscale(1)");
        browser.view(1440, "dark", "gone");
        lab.shell("kill -CONT " + demo.pid());
        Lab.await(
                "the colours again",
                30,
                () -> browser.evaluate("document.body.className").equals(""));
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

    /** At 10°, Chen and Herring's 1 / (sin e tan e + 0.0032) is 29.57. A disc of 208 px has 1 px for each degree. */
    @Test
    void theSkyHasNorthAtTheTopEastOnTheRightAndItsExtremesAtTenDegrees() throws Exception {
        lab.mosquitto();
        Client client = lab.client("test");
        lab.taud("run", "--config", lab.config("[http]\nlisten = \"127.0.0.1:" + port + "\"\n"));
        client.await("status", has("state", "online"));
        browser.open(url);

        assertThat(drawn("drawShare(canvas, { ...flat, ge_mm: 1 }, [{ azimuthDeg: 180, elevationDeg: 40 }])"))
                .contains("N at 0, -98", "S at 0, 98", "ring at 0, 50")
                .anyMatch(label -> label.matches("E at 9\\d, 0"))
                .anyMatch(label -> label.matches("\\+29.6 mm at 7\\d, 0"))
                .anyMatch(label -> label.matches("−29.6 mm at -7\\d, 0"));
        assertThat(drawn("drawShare(canvas, { ...flat, gn_mm: 2 }, [])")).contains("+59.1 mm at 0, -76");
        // With coefficients of 0 the mapping function is 1 / sin e.
        assertThat(drawn("drawSlant(canvas, { wavelength_nm: 532, zenith_m: 2, a1: 0, a2: 0, a3: 0 })"))
                .contains("10°  11.52 m at 0, -80", "30°  4.00 m at 0, 60", "90°  2.00 m at 0, 0", "shaded out to 80");
    }

    /** Calls a function of sky.js on a canvas of its own, and returns what it has drawn where. */
    private List<String> drawn(String call) {
        List<?> drawn = (List<?>) browser.evaluate("""
                import('./sky.js').then((sky) => {
                  const flat = { gn_mm: 0, ge_mm: 0, gnn_mm: 0, gne_mm: 0, gee_mm: 0 };
                  const canvas = document.body.appendChild(document.createElement('canvas'));
                  Object.assign(canvas.style, { width: '208px', maxWidth: 'none' });
                  const pen = canvas.getContext('2d');
                  const drawn = [];
                  let shaded = 0;
                  pen.fillText = (text, x, y) => drawn.push(`${text} at ${Math.round(x)}, ${Math.round(y)}`);
                  pen.arc = (x, y, radius) => {
                    if (x || y) drawn.push(`ring at ${Math.round(x)}, ${Math.round(y)}`);
                    if (pen.globalAlpha < 1) shaded = Math.max(shaded, radius);
                  };
                  sky.%s;
                  return [...drawn, `shaded out to ${Math.round(shaded)}`];
                })""".formatted(call));
        return drawn.stream().map(String::valueOf).toList();
    }
}
