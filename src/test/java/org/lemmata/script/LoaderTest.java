package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.text.Decoder;
import org.lemmata.text.Source;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;

class LoaderTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static Program load(Path... paths) {
    return new Loader().load(List.of(paths));
  }

  private String local(String text) {
    return text.replace('\\', '/').replace(folder.toString().replace('\\', '/') + "/", "");
  }

  private List<String> names(Program program) {
    assertEquals("", Samples.rendered(program.errors()));
    return program.scripts().stream().map(script -> local(script.source().name())).toList();
  }

  private List<String> errors(Path path) {
    return load(path).errors().stream()
        .map(e -> local(e.span().source().name() + ":" + e.span().line() + " " + e.message()))
        .toList();
  }

  @Test
  void aFolderIsReadInOrderWithEachFileOnceAndImportsFirst() throws IOException {
    write("z.proof", "def one := 1 claim base: one = 1");
    write("b/left side.proof", "import \"../z.proof\"");
    write(
        "a.proof",
        "import \"b/left side.proof\" import \"./b/../z.proof\" claim c: one = 1 using base");
    write("c.proof", "");
    write(".hidden/d.proof", "broken");
    write("notes.txt", "broken");
    assertEquals(
        List.of("z.proof", "b/left side.proof", "a.proof", "c.proof"),
        names(load(folder, folder.resolve("z.proof"))));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsTheFileThatItLeadsTo() throws IOException {
    write("lib/base.proof", "def one := 1");
    Path real = write("lib/notation.proof", "import \"base.proof\" def two := 2one");
    Files.createSymbolicLink(folder.resolve("link.proof"), real);
    Files.createSymbolicLink(folder.resolve("lib/loop"), folder);
    write("a.proof", "import \"link.proof\" import \"lib/notation.proof\" claim c: two = 2");
    Program program = load(folder);
    assertEquals(3, names(program).size());
    assertEquals(Optional.of(real.toRealPath()), program.scripts().get(1).source().path());
  }

  @Test
  void aCycleIsReportedOnce() throws IOException {
    write("b.proof", "\nimport \"a.proof\"\nclaim c: f(1) = 1");
    assertEquals(
        List.of("b.proof:2 the imports form a cycle: a.proof imports b.proof imports a.proof"),
        errors(write("a.proof", "import \"b.proof\" def f(t) := t")));
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    assertEquals(
        List.of("no.proof:1 cannot read no.proof: there is no such file or folder"),
        errors(folder.resolve("no.proof")));
    assertEquals(
        List.of("empty:1 the folder empty holds no scripts"),
        errors(Files.createDirectory(folder.resolve("empty"))));
    assertEquals(
        List.of(
            "a.proof:1 cannot import \"no.proof\": there is no such file or folder",
            "a.proof:2 cannot import \"empty\": it is not an ordinary file"),
        errors(
            write(
                "a.proof",
                "import \"no.proof\"\nimport \"empty\"\nclaim c: f(1) = one using base")));
    assertEquals(
        List.of("b.proof:1 cannot read b.proof: it is a PDF, not a text file"),
        errors(write("b.proof", "%PDF-1.5")));
  }

  @Test
  void namesClashOnlyInSightOfEachOther() throws IOException {
    write("a.proof", "real x def f := 1 claim c: x = x");
    write("b.proof", "int x def f := 2 claim c: x = x");
    assertEquals(2, names(load(folder)).size());
    assertEquals(
        List.of(
            "both.proof:2 two definitions are named `f`: a.proof:1 and b.proof:1",
            "both.proof:2 two claims are named `c`: a.proof:1 and b.proof:1",
            "both.proof:3 `x` is not declared"),
        errors(write("both.proof", "import \"a.proof\"\nimport \"b.proof\"\nclaim d: x = x")));
  }

  @Test
  void aKeptLoaderFollowsEditsAndParsesNothingTwice() throws IOException {
    Path base = write("base.proof", "def one := 1");
    Path main = write("main.proof", "import \"base.proof\" claim c: one = 1");
    Map<Path, String> unsaved = new HashMap<>();
    Loader loader = new Loader(unsaved);
    Source before = loader.load(List.of(main)).scripts().get(1).source();
    unsaved.put(base, "def one := 2");
    Script after = loader.load(List.of(main)).scripts().get(1);
    assertSame(before, after.source());
    assertEquals("2", Samples.shape(after.imports().get(0).definitions().get(0).body()));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineBreakGivesTheSameScript(String charset, boolean marked)
      throws IOException {
    String text = "title “CAFÉ”\nreal\tx # é\nclaim c:\u00A0x² – 2·x = x × [[x]]’";
    for (String lineBreak : List.of("\n", "\r\n", "\r")) {
      String saved = (marked ? "\uFEFF" : "") + text.replace("\n", lineBreak);
      Program program =
          load(Files.write(folder.resolve("a.proof"), saved.getBytes(Charset.forName(charset))));
      assertEquals(List.of("a.proof"), names(program));
      Script script = program.scripts().get(0);
      Expr statement = script.claims().get(0).statement();
      assertEquals("CAFÉ", script.title());
      assertEquals(
          "(EQUAL (- (^ x 2) (* 2 x)) (* x (Transpose (Grid x))))", Samples.shape(statement));
      assertEquals("3:10", statement.span().line() + ":" + statement.span().column());
    }
  }

  @Test
  void aStrayByteDoesNotSpoilTheRestOfAUtf8File() {
    byte[] bytes = {
      (byte) 0xE2, (byte) 0x89, (byte) 0xA4, '#', (byte) 0xE9, (byte) 0xCE, (byte) 0xB1
    };
    assertEquals("≤#éα", Decoder.decode(bytes));
  }
}
