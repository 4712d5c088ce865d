package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.text.DiagnosticText;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;

/** Each script in {@code errors/} gives the text beside it. {@code -Dgolden} writes those anew. */
class ErrorMessagesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/lemmata/script/errors");

  @ParameterizedTest
  @ValueSource(strings = {"ambiguous", "kinds", "names", "notation", "pasted", "syntax", "wider"})
  void allErrorsOfAFileComeInOneGo(String name) throws IOException {
    Path file = Path.of(name + ".proof");
    Program program =
        new Loader(Map.of(file, Files.readString(FOLDER.resolve(file)))).load(List.of(file));
    String shown =
        Samples.rendered(program.errors())
            + program.warnings().stream()
                .map(w -> DiagnosticText.render(w, "warning"))
                .collect(Collectors.joining());
    Path golden = FOLDER.resolve(name + ".txt");
    if (System.getProperty("golden") != null) {
      Files.writeString(golden, shown);
    }
    assertEquals(Files.readString(golden).replace("\r\n", "\n"), shown);
  }

  @Test
  void aFileWithErrorsKeepsItsGoodItems() {
    Program program =
        Samples.load(
            """
            def good := 1
            def rank(t) := t +
            claim first: good = 1
            claim hidden_built_in: rank([[1]]) = 1
            claim broken: (1 = 1
            claim last: 2 = 2 using broken, first
            """);
    Script script = program.scripts().get(0);
    assertEquals(List.of(2, 5), program.errors().stream().map(e -> e.span().line()).toList());
    assertEquals(List.of("first", "last"), script.claims().stream().map(Claim::name).toList());
    assertEquals(
        List.of("first"), script.claims().get(1).using().stream().map(Claim.Use::name).toList());
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    String shown = Samples.rendered(Samples.load("claim a \"\u001B[2J\u202E\": \u0007").errors());
    assertEquals(
        """
        sample.proof:1:18: error: this character (U+0007) is not part of the language
          1 | claim a "<U+001B>[2J<U+202E>": <U+0007>
            |                                ^^^^^^^^
        """,
        shown);
  }
}
