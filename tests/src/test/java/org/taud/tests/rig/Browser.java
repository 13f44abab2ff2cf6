package org.taud.tests.rig;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.taud.testing.Checkout;
import org.taud.testing.Programs;

/** Headless Chromium, which can look up no host. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    public Browser(Lab lab) throws Exception {
        Programs.require("chromium", "chromedriver");
        var options = new ChromeOptions()
                .setBinary(lab.shell("command -v chromium").strip())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (lab.shell("id -u").strip().equals("0")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                new File(lab.shell("command -v chromedriver").strip()))
                        .build(),
                options);
        lab.closeLater(this);
    }

    public void open(String url) {
        driver.get(url);
    }

    public void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    public Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** Returns the visible text of the elements. */
    public String text(String selector) {
        return (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.innerText).join('\\n')",
                selector);
    }

    public void await(String selector, String wanted) {
        Lab.await(wanted + " in " + selector, 90, () -> text(selector).contains(wanted));
    }

    public List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Leaves a screenshot of the whole page in tests/target/screenshots. */
    public void view(int width, String theme, String name) throws Exception {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
        resize(width, 800);
        Thread.sleep(1200); // for the next drawing
        resize(width, ((Number) evaluate("document.documentElement.scrollHeight")).intValue());
        Path folder = Files.createDirectories(Checkout.ROOT.resolve("tests/target/screenshots"));
        Files.write(
                folder.resolve(name + "-" + width + "-" + theme + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }
}
