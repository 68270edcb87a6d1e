package org.concordsmt.testsuite.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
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
import org.openqa.selenium.logging.LogType;

/** Drives the page in Chromium, and leaves screenshots in {@code target/screenshots}. */
class HtmlReportTest {
  private static final List<String> SOLVERS = List.of("bitwuzla", "cvc5", "z3");
  private static final List<String> THEORIES =
      List.of("arithmetic", "arrays", "bitvectors", "strings");

  @TempDir private static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void startBrowser() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1280,1000",
        "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String name) {
    Optional<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(directory -> new File(directory, name))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(
        found.isPresent() || Boolean.getBoolean("concord.test.requireAll"),
        name + " is not installed");
    return found.orElseThrow(() -> new AssertionError(name + " is not installed"));
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void nothingFailedOrWasFetched() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @Test
  void markupInNamesStaysText() throws IOException {
    String markup = Rows.MARKUP;
    Row row =
        Rows.sat(markup, "process:" + markup)
            .theory(markup)
            .model(ModelStatus.INVALID)
            .finding(Finding.NEW)
            .message(markup)
            .brokenAssertion("(not |" + markup + "|)")
            .script("(declare-const |" + markup + "| Bool)")
            .build();
    open(new Report("title " + markup, List.of(row), Optional.empty()));
    find("#matrix button").click();
    assertThat(find("#detail-name").getText()).isEqualTo(markup);
    assertThat(texts("#detail pre")).containsExactly(row.brokenAssertion(), row.script());
    assertThat(browser.getTitle()).isEqualTo("title " + markup);
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    screenshot("detail");
  }

  @Test
  void theKeyboardReachesCellsRowsAndDetails() throws IOException {
    open(Rows.report(campaign(8)));
    press(Keys.TAB, Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ENTER);
    assertThat(texts("#rows .name")).containsExactly("suite/arrays/1.smt2", "suite/arrays/5.smt2");
    assertThat(texts("#rows td:nth-child(2)")).containsOnly("cvc5");
    for (int i = 0; i < 9; i++) {
      press(Keys.TAB);
    }
    press(Keys.ENTER);
    assertThat(texts("#detail pre")).containsExactly("(check-sat) ; 1");
    press(Keys.ESCAPE);
    assertThat(find("#detail").isDisplayed()).isFalse();
    assertThat(browser.switchTo().activeElement().getText()).isEqualTo("suite/arrays/1.smt2");
  }

  @Test
  void fiftyThousandRowsAreFilteredPagedAndPlottedInLightAndDark() throws IOException {
    open(Rows.report(campaign(17_000)));
    assertThat(find("#count").getText()).isEqualTo("Rows 1 to 50 of 51,000");
    assertThat(texts("#matrix tbody tr:last-child button").get(2)).contains("✗ 17 finding");
    assertThat(browser.findElements(By.cssSelector("*")).size()).isLessThan(2_000);
    choose("theme", "light");
    String light = find("body").getCssValue("background-color");
    screenshot("light");
    choose("theme", "dark");
    assertThat(find("body").getCssValue("background-color")).isNotEqualTo(light);
    find("#next").click();
    assertThat(find("#count").getText()).isEqualTo("Rows 51 to 100 of 51,000");
    choose("outcome", "unsupported");
    assertThat(find("#count").getText()).endsWith("of 8,500");
    choose("theory", "strings");
    assertThat(find("#count").getText()).endsWith("of 4,250");
    assertThat(find("#cactus-caption").getText()).startsWith("Solved: bitwuzla 0, cvc5 ");
    choose("solver", "z3");
    assertThat(find("#count").getText()).isEqualTo("No row matches.");
    find("#clear").click();
    find("#search").sendKeys("/16999.");
    assertThat(texts("#rows .name")).hasSize(3);
    assertThat(find("#scatter .dots").getDomAttribute("d")).startsWith("M");
    assertThat(
            browser.findElements(By.cssSelector("#cactus .curve")).stream()
                .map(c -> c.getDomAttribute("stroke-dasharray"))
                .distinct())
        .hasSameSizeAs(SOLVERS);
    browser.executeScript("scrollTo(0, document.body.scrollHeight)");
    screenshot("dark");
  }

  private static List<Row> campaign(int scripts) {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < scripts; i++) {
      String theory = THEORIES.get(i % THEORIES.size());
      double hardness = random.nextGaussian() * 1.5 + 4;
      for (String solver : SOLVERS) {
        long millis =
            Math.min(
                10_000,
                Math.round(Math.exp(hardness + random.nextGaussian() / 2 + solver.length() / 5.0)));
        Row.Builder row =
            Rows.sat("suite/" + theory + "/" + i + ".smt2", solver)
                .theory(theory)
                .millis(millis)
                .script("(check-sat) ; " + i);
        if (solver.equals("bitwuzla") && !Set.of("arrays", "bitvectors").contains(theory)) {
          row.outcome(Outcome.UNSUPPORTED).answers(List.of()).model(ModelStatus.NONE);
        } else if (solver.equals("z3") && i % 1000 == 9) {
          row.model(ModelStatus.INVALID)
              .finding(Finding.NEW)
              .message("check 1: the model is invalid");
        } else if (millis == 10_000) {
          row.outcome(Outcome.TIMEOUT).answers(List.of(Verdict.UNKNOWN)).model(ModelStatus.NONE);
        }
        rows.add(row.build());
      }
    }
    return rows;
  }

  private static void open(Report report) throws IOException {
    Path page = Files.createTempFile(folder, "report", ".html");
    browser.get(Files.writeString(page, Rows.render(Format.HTML, report)).toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static void choose(String select, String option) {
    find("#" + select).findElement(By.xpath("option[.='" + option + "']")).click();
  }

  private static void press(Keys... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void screenshot(String name) throws IOException {
    Path pictures = Files.createDirectories(Path.of("target", "screenshots"));
    Files.write(pictures.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void aCellIsGreenByItsShareOfAnswersAndAFindingLinksToItsShrunkScript() throws IOException {
    List<Row> rows = new ArrayList<>(List.of(Rows.of("answered", Status.OK)));
    IntStream.range(0, 19).forEach(i -> rows.add(Rows.of("refused " + i, Status.UNSUPPORTED)));
    open(Rows.report(rows));

    assertThat(find(".share").getCssValue("background-image")).contains(" 5%");
    assertThat(find(".share").getDomAttribute("class")).contains("unsupported");

    open(
        Rows.report(
            List.of(
                Rows.of("case", Status.FINDING).toBuilder()
                    .shrunk("javascript:out/a b.smt2", Rows.MARKUP)
                    .build())));
    find("#rows .name").click();

    assertThat(find("h3 a").getDomAttribute("href")).isEqualTo("./javascript%3Aout/a%20b.smt2");
    assertThat(texts("pre")).contains(Rows.MARKUP);
  }
}
