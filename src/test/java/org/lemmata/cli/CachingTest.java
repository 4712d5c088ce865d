package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The cache and the list of changes, as a user of the command line meets them. */
class CachingTest extends CommandTestBase {
  private static final String CLAIMS =
      """
      import "base.proof"
      real x
      claim doubles: f(x) = x + x
      claim squares: g(x) = x * x
      claim root: x^2 != 2
      """;

  @BeforeEach
  void writeScripts() throws IOException {
    write("base.proof", "def f(x) := 2x\ndef g(x) := x^2");
    write("a.proof", CLAIMS);
  }

  private Invocation check(String... flags) {
    return run(
        Stream.concat(Stream.of("check", folder, "--format", "json"), Stream.of(flags)).toArray());
  }

  private static Set<String> rerun(Invocation run) {
    Map<String, String> cached = run.each("cached");
    cached.values().removeIf("true"::equals);
    return cached.keySet();
  }

  @Test
  void aSecondRunSaysTheSameFromTheCache() {
    Invocation first = check();
    assertEquals(3, rerun(first).size());
    assertEquals(first.out().replace("\"cached\": false", "\"cached\": true"), check().out());
  }

  @Test
  void layoutCommentsTitlesAndOrderDoNotCount() throws IOException {
    check();
    write("base.proof", "def g(x) tex \"g\" := x**2  # square\ndef f(x) := (2 * x)");
    write(
        "a.proof",
        """
        real x
        import "base.proof"
        theorem root "Irrational" ref "eq:r": x² ≠ 2
        claim squares:
          g(x) = x*x
        lemma doubles: f(x) == x+x
        """);
    assertEquals(Set.of(), rerun(check()));
  }

  @Test
  void anEditedDefinitionRerunsItsUsersAndIsNamedAsTheCause() throws IOException {
    check();
    write("base.proof", "def f(x) := 3x\ndef g(x) := x^2");
    Invocation broken = check();
    assertEquals(Set.of("doubles"), rerun(broken));
    JsonObject change = broken.json().getAsJsonArray("changes").get(0).getAsJsonObject();
    change.remove("file");
    assertEquals(
        JsonParser.parseString(
            "{name: doubles, from: proved, to: refuted, direction: fell, causes: ['definition f']}"),
        change);
    write("a.proof", CLAIMS.replace("x + x", "x + 2x"));
    assertHas(
        "doubles rose from refuted to proved; changed: the claim itself",
        run("check", folder).out());
    assertEquals(0, check().json().getAsJsonArray("changes").size());
  }

  @Test
  void optionsThatBearOnVerdictsAreInTheKey() {
    check();
    assertEquals(Set.of(), rerun(check("--timeout", "50", "--only", "root")));
    assertEquals(3, rerun(check("--up-to", "3")).size());
    assertEquals(3, rerun(check("--instances-only")).size());
  }

  @Test
  void noCacheTouchesNothing() throws IOException {
    assertEquals(3, rerun(check("--no-cache")).size());
    try (Stream<Path> files = Files.list(cache)) {
      assertEquals(0, files.count());
    }
  }

  @Test
  void aDamagedOrUnusableCacheCostsOnlyTime() throws IOException {
    String fresh = check().out();
    try (Stream<Path> files = Files.walk(cache)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
      }
    }
    assertEquals(fresh, check().out());
    Path notAFolder = write("plain", "");
    assertEquals(
        new Invocation(1, fresh, ""),
        Invocation.of(notAFolder, "check", folder, "--format", "json"));
  }

  @Test
  void twoRunsAtOnceAgree() {
    CompletableFuture<Invocation> other = CompletableFuture.supplyAsync(this::check);
    assertEquals(check().each("verdict"), other.join().each("verdict"));
    assertEquals(Set.of(), rerun(check()));
  }
}
