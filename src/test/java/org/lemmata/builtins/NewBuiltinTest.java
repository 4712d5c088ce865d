package org.lemmata.builtins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.cli.Invocation;

/** Adds a built-in as a developer would, in a folder that comes first on the class path. */
class NewBuiltinTest {
  private static final Path SOURCES = Path.of("src/main/java");
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String SCRIPT =
      """
      int n
      claim right for n >= 0: triangle(n) = sum(i = 0..n, i)
      claim outside: triangle(n) >= 0
      """;

  @TempDir Path folder;
  private Path additions = Path.of("");

  @BeforeEach
  void makeFolder() throws IOException {
    additions = Files.createDirectory(folder.resolve("additions"));
  }

  @Test
  void aPrimitiveNeedsItsEntryItsValueAndAtMostOneFileOfTheProver() throws Exception {
    Path table =
        patched(
            "Builtin.java",
            "public enum Builtin {",
            """
            TRIANGLE(
                takes("n", FROM_ZERO).gives(FROM_ZERO).explainedAs("\\\\triangle_{#1}"),
                "the triangular number",
                "triangle(3) = 6"),
            """);
    Path value =
        patched(
            "Builtins.java",
            "case MIN -> extreme(all, -1);",
            "case TRIANGLE -> integers.binomial(field.add((Scalar) first, Exact.ONE), BigInteger.TWO);");
    List<Path> all = new ArrayList<>(List.of(table, value));
    for (Path source : sources()) {
      if (Files.readString(source).matches("(?s).*\\b[bB]uiltin\\b.*")
          && !Files.exists(folder.resolve(source.getFileName()))) {
        all.add(source);
      }
    }
    List<String> broken = compile(all, Files.createDirectory(folder.resolve("discarded")));
    assertTrue(broken.size() <= 1, broken::toString);
    assertTrue(
        broken.stream().allMatch(f -> f.matches(".*\\b(kernel|prover)\\b.*")), broken::toString);

    assertEquals(List.of(), compile(List.of(table, value), additions));
    assertWorksThroughout("checked", "must be at least 0", "--instances-only");
  }

  @Test
  void aDefinedFunctionNeedsNoJava() throws Exception {
    defineTriangle("n * (n+1) / 2");
    assertWorksThroughout("proved", "triangle(-1) needs `n >= 0`");
  }

  @Test
  void theCacheNoticesAChangedLibrary() throws Exception {
    Path script = Files.writeString(folder.resolve("main.proof"), SCRIPT);
    defineTriangle("n * (n+1) / 2");
    assertEquals("proved", run("check", script, "--format=json").each("verdict").get("right"));
    assertEquals("true", run("check", script, "--format=json").each("cached").get("right"));
    defineTriangle("n * (n-1) / 2");
    assertEquals("refuted", run("check", script, "--format=json").each("verdict").get("right"));
  }

  @Test
  void aRunThatNamesNothingOfTheLibraryDoesNotReadIt() throws Exception {
    defineTriangle("(");
    Path own =
        Files.writeString(
            folder.resolve("own.proof"), "def triangle(n) := binomial(n+1, 2)\n" + SCRIPT);
    assertEquals("proved", run("check", own, "--format=json").each("verdict").get("right"));
    assertTrue(run("eval", "triangle(3)").err().contains("figures.proof has errors"));
  }

  private void assertWorksThroughout(String verdict, String outside, String... flags)
      throws Exception {
    assertEquals("6", run("eval", "triangle(3)").out().strip());
    assertTrue(run("eval", "triangle(1, 2)").err().contains("write `triangle(n)`"));
    Path script = Files.writeString(folder.resolve("main.proof"), SCRIPT);
    Stream<Object> words = Stream.of("report", script, "--out", folder);
    Invocation report = run(Stream.concat(words, Stream.of(flags)).toArray());
    assertTrue(report.out().contains(outside), report::toString);
    assertEquals(
        Map.of("right", verdict, "outside", "refuted"),
        new Invocation(0, Files.readString(folder.resolve("report.json")), "").each("verdict"));
    String appendix = Files.readString(folder.resolve("appendix.tex"));
    assertTrue(appendix.contains("\\triangle_{n}} is the triangular number."), appendix);
    assertTrue(Files.readString(folder.resolve("report.html")).contains("△"));
  }

  /** The lemma shows that the library's claims are not the run's. */
  private void defineTriangle(String body) throws IOException {
    Path library = Files.createDirectories(additions.resolve("org/lemmata/library"));
    Files.writeString(
        library.resolve("index.proof"), "import \"numbers.proof\"\nimport \"figures.proof\"\n");
    Files.writeString(
        library.resolve("figures.proof"),
        """
        import "numbers.proof"
        # `triangle(n)` is the triangular number.
        # triangle(3) = 6
        def triangle(n) tex "\\triangle_{#1}" for n >= 0 := %s
        lemma third: triangle(3) = falling(3, 2)
        """
            .formatted(body));
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  /** A copy of a source file with some text put in after an anchor. */
  private Path patched(String name, String anchor, String added) throws IOException {
    Path source = sources().stream().filter(file -> file.endsWith(name)).findAny().orElseThrow();
    String text = Files.readString(source);
    assertTrue(text.contains(anchor), anchor);
    return Files.writeString(folder.resolve(name), text.replace(anchor, anchor + added));
  }

  /** Returns the files that have errors. */
  private static List<String> compile(List<Path> sources, Path out) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    // Without the last option, the first switch that lacks a case would hide the others.
    List<String> options =
        List.of(
            "-proc:none", "-cp", CLASS_PATH, "-d", out.toString(), "-XDshould-stop.ifError=FLOW");
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      compiler
          .getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(diagnostic -> diagnostic.getSource().getName())
        .distinct()
        .toList();
  }

  private Invocation run(Object... words) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                additions + File.pathSeparator + CLASS_PATH,
                "org.lemmata.cli.Main"));
    Stream.of(words).map(String::valueOf).forEach(command::add);
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder process =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    process.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    int status = process.start().waitFor();
    return new Invocation(status, Files.readString(out), Files.readString(err));
  }
}
