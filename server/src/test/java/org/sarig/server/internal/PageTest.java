package org.sarig.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.sarig.Sarig;
import org.sarig.internal.testing.TinyModels;

/** Uses the page in headless Chromium, if it is installed. Screenshots go to {@code target}. */
class PageTest {
  private static final String TEXT = "הילדים שיחקו בגן עד שהשמש שקעה.";
  private static TestServer server;
  private static ChromeDriver browser;

  @BeforeAll
  static void start(@TempDir Path folder) {
    Optional<File> chromium = onPath("chromium");
    Optional<File> driver = onPath("chromedriver");
    assumeTrue(chromium.isPresent() && driver.isPresent(), "needs chromium and chromedriver");
    TinyModels.joint().save(folder.resolve("tiny.sarig"));
    server = new TestServer("open", folder.resolve("tiny.sarig"));
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
    browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.close();
    }
  }

  private static void open(int width, int height) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    browser.get(server.server.address().toString());
    find("#model option");
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void paste(String text) {
    browser.executeScript("document.getElementById('text').value = arguments[0]", text);
    find("#text").sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
    find("#drawings[aria-busy=false]");
  }

  private static void screenshot(String name) throws IOException {
    Files.write(Path.of("target", name), browser.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void parsesAndCopiesByKeyboardAlone() throws IOException {
    open(1100, 900);
    press(TEXT, Keys.TAB, Keys.TAB, Keys.ENTER);

    assertThat(find("section").getDomAttribute("dir")).isEqualTo("rtl");
    assertThat(find(".tree").getDomProperty("textContent")).contains("nsubj", "NOUN", "שמש");
    assertThat(find(".lattices .chosen").isDisplayed()).isTrue();
    screenshot("page-wide.png");

    press(Keys.TAB, Keys.ENTER);
    browser.findElement(By.xpath("//*[@id='status' and text()='Copied.']"));
    find("#text").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.chord(Keys.CONTROL, "v"));
    assertThat(find("#text").getDomProperty("value"))
        .isEqualTo(Sarig.toConllu(Sarig.load("open").parse(TEXT)));
    assertThat(
            (List<?>)
                browser.executeScript(
                    "return performance.getEntriesByType('resource').map(r => r.name)"))
        .isNotEmpty()
        .allMatch(url -> url.toString().startsWith(server.server.address().toString()));
  }

  @Test
  void pickingAModelParsesAgain() {
    open(1100, 900);
    paste(TEXT);
    assertThat(find("#conllu").getDomProperty("value")).contains("HebBinyan");

    find("#model").sendKeys(Keys.ARROW_DOWN);
    find("#drawings[aria-busy=false]");
    assertThat(find("#conllu").getDomProperty("value"))
        .contains("שיחקו")
        .doesNotContain("HebBinyan");
  }

  @Test
  void fitsANarrowScreen() throws IOException {
    open(360, 900);
    paste(TEXT);

    screenshot("page-narrow.png");
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
  }

  @Test
  void markupInTheTextStaysText() {
    String text = "הילד <b id=\"mine\">אכל</b> &amp; <img src=x> <script>a</script>";
    open(1100, 900);
    paste(text);

    assertThat(find("section h2 span").getDomProperty("textContent")).isEqualTo(text);
    assertThat(
            browser.executeScript("return document.querySelector('#mine, main img, main script')"))
        .isNull();
  }

  @Test
  void saysWhatWasNotDrawnAndWhyARequestWasRefused() {
    open(1100, 900);
    paste("הילד אכל. ".repeat(51));
    assertThat(find("#status").getText()).isEqualTo("51 sentences; the first 50 are drawn.");

    browser.executeScript("document.querySelector('#model option').value = 'gone'");
    paste(TEXT);
    assertThat(find("#error").getText()).contains("'gone' is not served");
  }
}
