package org.temporalinfluence.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.temporalinfluence.launcher.database.Neo4jServer;

/** The tour, on the server that {@code examples/run --serve} starts. */
@Timeout(300)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Bash script")
class TourIT {
    private static final Map<String, String> PRINTED = new HashMap<>();
    private static Process launcher;
    private static Driver driver;
    private static List<String> tour;

    @BeforeAll
    @Timeout(300)
    static void serve() throws IOException {
        launcher = new ProcessBuilder("examples/run", "--serve")
                .redirectErrorStream(true)
                .start();
        BufferedReader out = launcher.inputReader(StandardCharsets.UTF_8);
        StringBuilder all = new StringBuilder();
        while (!PRINTED.containsKey("Password")) {
            String line = out.readLine();
            assertThat(line).as(all.append(line).append('\n').toString()).isNotNull();
            String[] parts = line.split(": +", 2);
            PRINTED.put(parts[0], parts[parts.length - 1]);
        }
        driver = GraphDatabase.driver(
                PRINTED.get("Bolt"), AuthTokens.basic(PRINTED.get("User"), PRINTED.get("Password")));
        tour = RealServer.statementsOf("tour.cypher");
    }

    @AfterAll
    static void stoppingTheLauncherStopsItsServer() throws InterruptedException {
        List<ProcessHandle> children = launcher.descendants().toList();
        launcher.destroy();
        launcher.waitFor();
        driver.close();
        assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }

    @Test
    void everyStatementGivesRowsAndTheSampleIsLoadedOnce() {
        try (Session session = driver.session()) {
            assertThat(session.run(tour.get(0)).single().get(0).asLong()).isZero();
            session.run("MATCH (n) DETACH DELETE n").consume();

            tour.forEach(statement ->
                    assertThat(session.run(statement).list()).as(statement).isNotEmpty());

            assertThat(session.run(tour.get(8)).single().get("purchasesLoaded").asLong())
                    .isZero();
            assertThat(session.run(
                                    "RETURN [COUNT { ()-[:MESSAGED]->() }, COUNT { ()-[:ADOPTED]->() }, COUNT { ()-->() }]")
                            .single()
                            .get(0)
                            .asList())
                    .containsExactly(2623L, 1132L, 2623L + 1132);
        }
    }

    @Test
    void browserDrawsTheCascade() throws Exception {
        Path chromium = Path.of("/usr/bin/chromium");
        Path chromedriver = Path.of("/usr/bin/chromedriver");
        if (!Files.isExecutable(chromium) || !Files.isExecutable(chromedriver)) {
            System.err.println(
                    "Skipping the test of Neo4j Browser: it needs " + chromium + " and " + chromedriver + ".");
            Assumptions.abort("No Chromium");
        }
        try (Session session = driver.session()) {
            session.run(tour.get(1)).consume();
        }
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(chromedriver.toString()))
                        .build(),
                new ChromeOptions()
                        .setBinary(chromium.toString())
                        .addArguments(
                                "--headless",
                                "--no-sandbox",
                                "--window-size=1280,900",
                                "--disable-background-networking",
                                "--no-proxy-server",
                                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + Neo4jServer.HOST));
        try {
            browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
            browser.get(PRINTED.get("Browser"));
            browser.findElement(By.cssSelector("[data-testid=username]")).sendKeys(PRINTED.get("User"));
            browser.findElement(By.cssSelector("[data-testid=password]")).sendKeys(PRINTED.get("Password"));
            browser.findElement(By.cssSelector("[data-testid=connect]")).click();
            browser.findElement(By.xpath("//*[contains(text(), 'You are connected')]"));
            WebElement editor = browser.findElement(By.cssSelector("[data-testid=activeEditor] textarea"));
            // Pasted, because typing would make the editor close each bracket.
            browser.executeScript(
                    "const data = new DataTransfer(); data.setData('text/plain', arguments[1]); arguments[0].focus(); arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, bubbles: true}));",
                    editor,
                    tour.get(tour.size() - 1).strip());
            editor.sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));

            assertThat(browser.findElements(By.cssSelector("svg .relationship")))
                    .hasSize(32);
            assertThat(browser.findElements(By.cssSelector("svg .node"))).hasSizeGreaterThanOrEqualTo(35);
            browser.findElement(By.cssSelector("[data-testid=frame] [title=Fullscreen]"))
                    .click();
            Thread.sleep(2000);
        } finally {
            Files.write(Path.of("target/browser.png"), browser.getScreenshotAs(OutputType.BYTES));
            browser.quit();
        }
    }
}
