package org.lemmata.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lemmata.check.Options;
import org.lemmata.manuscript.Reviewer;
import org.lemmata.manuscript.StarterScript;
import org.lemmata.script.Loader;
import org.lemmata.text.DiagnosticText;

/** Every file gives a clear error, or a manuscript whose starter script loads. */
class ManuscriptFuzzTest {
  private static final List<String> WORDS =
      List.of(
          ("\\begin{align} \\begin{align} \\end{align} \\begin{lemma} \\end{lemma} \\begin \\end \\label{a} \\label{b} \\label"
                  + " \\section \\title \\def \\let \\newcommand \\newenvironment \\newtheorem \\m \\m \\verb \\url"
                  + " \\iffalse \\fi \\input{absent} \\begin{verbatim} \\notag \\\\ \\[ \\] \\' \\ { { } } [ ] [1] #1 %"
                  + " & = x * \" ” \n \r 𝑥 \u001B")
              .split(" "));

  @Property(tries = 200, seed = "1")
  void bytes(@ForAll byte[] bytes) throws IOException {
    check(bytes);
  }

  @Property(tries = 1000, seed = "2")
  void commandSoup(@ForAll("soup") List<String> words) throws IOException {
    check(String.join("", words).getBytes(UTF_8));
  }

  @Provide
  Arbitrary<List<String>> soup() {
    return Arbitraries.of(WORDS).list().ofMaxSize(30);
  }

  private static void check(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".tex"), bytes);
    try {
      Manuscript manuscript = Manuscript.read(file);
      Stream.concat(manuscript.errors().stream(), manuscript.warnings().stream())
          .forEach(fault -> assertTrue(DiagnosticText.render(fault).contains(".tex")));
      manuscript
          .labels()
          .forEach(label -> assertEquals(24, manuscript.digest(label.name()).length()));
      Path script = StarterScript.defaultFile(file);
      assertEquals(
          List.of(),
          new Loader(
                  Map.of(
                      script,
                      StarterScript.text(
                          new Reviewer(List.of(), Options.DEFAULT, null)
                              .read(manuscript, Reviewer.Listener.NONE),
                          script)))
              .load(List.of(script))
              .errors());
    } finally {
      Files.delete(file);
    }
  }
}
