package org.lemmata.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.text.Diagnostic;

class ManuscriptTest {
  @TempDir Path folder;

  private Manuscript read(String tex) throws IOException {
    return Manuscript.read(Files.writeString(folder.resolve("main.tex"), tex));
  }

  private static String labels(Manuscript manuscript) {
    assertEquals(List.of(), manuscript.errors());
    return manuscript.labels().stream()
        .map(label -> label.name() + ":" + label.kind().name().charAt(0))
        .collect(Collectors.joining(" "));
  }

  /** The labels whose digest an edit changes. */
  private String changed(String tex, String from, String to) throws IOException {
    assertTrue(tex.contains(from));
    Manuscript before = read(tex);
    Manuscript after = read(tex.replace(from, to));
    return before.labels().stream()
        .map(Label::name)
        .filter(name -> !before.digest(name).equals(after.digest(name)))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aLabelIsOfWhatItStandsIn() throws IOException {
    String tex =
        """
        \\newtheorem*{satz}{Satz}
        \\section{One\\label{inside}}\\label{after}
        \\begin{satz}[Named]\\label{t}
          \\begin{equation}\\begin{split} a \\label{e} \\end{split}\\end{equation}
          \\begin{enumerate}\\item\\label{item} b\\end{enumerate}
        \\end{satz}
        \\begin{proof}\\label{p} \\[ c \\tag{*}\\label {tagged} \\] \\end{proof}
        \\begin{figure}\\caption{d\\label{f}}\\end{figure}
        \\begin{lemma*} e \\label[lemma]{late} \\end{lemma*}
        """;
    assertEquals("inside:O after:O t:T e:E item:O p:O tagged:E f:O late:T", labels(read(tex)));
  }

  @Test
  void whatTexDoesNotSetHasNoLabels() throws IOException {
    String tex =
        """
        % \\label{comment}
        50\\% \\label{a} \\\\% \\label{after-break}
        \\verb|\\label{verb}%| \\url{x%20y} \\label{b}
        \\begin{verbatim}\\label{verbatim}\\end{verbatim}
        \\begin{comment}\\label{hidden}\\end{comment}
        \\let\\ifdraft\\iffalse \\label{c}
        \\iffalse \\ifx a \\iff \\else \\fi \\label{off} \\else \\label{d} \\fi
        \\newcommand{\\unused}{\\label{unused}}
        \\end{document} \\label{past-the-end}
        """;
    assertEquals("a:O b:O c:O d:O", labels(read(tex)));
  }

  @Test
  void macrosThatHideStructureAreExpanded() throws IOException {
    String tex =
        """
        \\def\\be{\\begin{equation}} \\newcommand\\ee{\\end{equation}}
        \\newcommand{\\eq}[2][eq]{\\label{#1:#2}}
        \\newenvironment{shown}{\\be}{\\ee}
        \\be x \\eq{a} \\ee \\begin{shown} y \\eq[f]{b} \\end{shown} \\label{outside}
        \\def\\again{\\label{once}\\again}\\again
        """;
    assertEquals("eq:a:E f:b:E outside:O once:O", labels(read(tex)));
  }

  @Test
  void inputsAreFollowed() throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    Files.writeString(
        folder.resolve("parts/one.tex"),
        "\n\\label{one}\\input{parts/two.tex}\\endinput\\label{no}");
    Files.writeString(folder.resolve("parts/two.tex"), "\\label{two}% no final line break");
    Files.writeString(folder.resolve("body.tex"), "x = 1");
    Manuscript read =
        read(
            "\\include{parts/one}\\input{absent}\\InputIfFileExists{optional}{}{}\\begin{equation}\\input body \\label{e}\\end{equation}");
    assertEquals("one:O two:O e:E", labels(read));
    assertEquals(2, read.labels().get(0).span().line());
    assertTrue(read.label("e").orElseThrow().formula().contains("x = 1"));
    assertEquals(
        List.of("the input `absent` is not found, so it is not read"),
        read.warnings().stream().map(Diagnostic::message).toList());
  }

  @Test
  void whatWouldNeverEndIsRefused() throws IOException {
    assertTrue(read("\\input{main}").errors().get(0).message().contains("cycle"));
    assertTrue(read("\\begin{a}".repeat(100)).errors().get(0).message().contains("limit"));
    StringBuilder doubling = new StringBuilder("\\def\\m{\\notag" + " ".repeat(100_000) + "}");
    for (String name = "\\m"; name.length() < 40; name += "m") {
      doubling.append("\\def").append(name).append("m{").append(name.repeat(2)).append('}');
    }
    assertTrue(read(doubling + "\\" + "m".repeat(39)).errors().get(0).message().contains("limit"));
  }

  @Test
  void anEditChangesTheLabelsThatItConcerns() throws IOException {
    String tex =
        """
        \\newcommand{\\bound}{5} \\newcommand{\\other}{6}
        \\begin{lemma}\\label{lemma} Let $x \\geq \\bound$. Then
        \\begin{align}
          p &= \\begin{pmatrix} 1 \\\\ 2 \\end{pmatrix} \\label{first} \\\\
            &\\quad + 7 \\notag \\\\[2pt]
          q &= \\alpha b \\nonumber \\\\
            &= 3 \\label{second} \\\\
            &\\le 4 \\label{third} \\\\
          r &= 8
        \\end{align}
        \\end{lemma} Prose.
        """;
    assertEquals("lemma first", changed(tex, "1 \\\\ 2", "0 \\\\ 2"));
    assertEquals("lemma first", changed(tex, "+ 7", "- 7"));
    assertEquals("lemma second third", changed(tex, "\\alpha b", "\\alphab"));
    assertEquals("lemma second", changed(tex, "= 3", "= 30"));
    assertEquals("lemma third", changed(tex, "\\le 4", "< 4"));
    assertEquals("lemma", changed(tex, "= 8", "= 9"));
    assertEquals("lemma", changed(tex, "{5}", "{4}"));
    assertEquals("", changed(tex, "{6}", "{4}"));
    assertEquals("", changed(tex, "Prose", "Words"));
    assertEquals("", changed(tex, " ", "\r\n  "));
    assertEquals("", changed(tex, "\n", " "));
    assertEquals("", changed(tex, "\\alpha b", "\\alpha% why\n\\, b"));
  }
}
