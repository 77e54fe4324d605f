package dev.fairdraw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a small checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
  private static final String JAR = "java/cli/target/fairdraw-cli.jar";
  private static final String ANSWER = "whole\n[sample]\n[a b*]\n";

  @TempDir Path home;
  private Path root;
  private Path bin;

  @BeforeEach
  void makeCheckout() throws IOException {
    root = Files.createDirectories(home.resolve("a checkout"));
    bin = Files.createDirectories(home.resolve("bin"));
    Files.createDirectories(root.resolve("java/core/src/main"));
    Files.copy(
        Run.ROOT.resolve("fairdraw"), root.resolve("fairdraw"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(bin.resolve("fd"), Path.of("../a checkout/fairdraw"));
    script(
        "java",
        "while [ $1 != -jar ]; do shift; done; cat \"$2\"; shift 2; printf '[%s]\\n' \"$@\"");
    maven("");
  }

  @Test
  void buildsOnFirstUseAndAfterAChange() throws Exception {
    assertEquals(ANSWER, Run.of(launch()).text());
    assertEquals(ANSWER, Run.of(launch()).text());
    assertEquals(1, builds());
    Files.setLastModifiedTime(root.resolve(JAR), FileTime.fromMillis(0));
    assertEquals(ANSWER, Run.of(launch()).text());
    assertEquals(2, builds());
  }

  @Test
  void twoAtOnceBuildOnceAndSeeAWholeJar() throws Exception {
    maven("sleep 0.5");
    Process first = launch();
    while (first.isAlive() && !Files.exists(root.resolve(JAR))) {
      Thread.sleep(5);
    }
    assertEquals(ANSWER, Run.of(launch()).text());
    assertEquals(ANSWER, Run.of(first).text());
    assertEquals(1, builds());
  }

  @Test
  void missingCompilerIsPassedOn() throws Exception {
    maven("echo '[WARNING] Fairdraw: no C compiler, so Java alone'");
    Run run = Run.of(launch());
    assertEquals("Fairdraw: no C compiler, so Java alone\n", run.err);
    assertEquals(ANSWER, new String(run.out, StandardCharsets.UTF_8));
  }

  @Test
  void failedBuildLeavesNoJar() throws Exception {
    maven("exit 1");
    Run.of(launch()).assertRefused("the build failed; see");
    assertFalse(Files.exists(root.resolve(JAR)));
  }

  @Test
  void killedBuildIsDoneAgain() throws Exception {
    maven("kill -9 $(readlink java/cli/target/launcher.lock); exit");
    assertEquals(137, Run.of(launch()).status);
    maven("");
    assertEquals(ANSWER, Run.of(launch()).text());
  }

  /** Maven chatters, writes half the jar, does {@code midway}, and finishes the jar. */
  private void maven(String midway) throws IOException {
    script("mvn", "echo noise | tee -a builds; echo half >" + JAR, midway, "echo whole >" + JAR);
  }

  private void script(String name, String... lines) throws IOException {
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + String.join("\n", lines));
    assertTrue(file.toFile().setExecutable(true));
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  private Process launch() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("bin/fd", "sample", "a b*");
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().merge("PATH", bin.toString(), (old, first) -> first + ":" + old);
    return builder.directory(home.toFile()).start();
  }
}
