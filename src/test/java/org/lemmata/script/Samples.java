package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.DiagnosticText;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;
import org.lemmata.tree.Trees;

/** Loads texts that no file holds, and shows trees with every bracket. */
final class Samples {
  static final String VARIABLES = "int i, j, k, n real x, y def M := [[1, 2], [3, 4]]\n";
  private static final Path FILE = Path.of("sample.proof");

  private Samples() {}

  static Program load(String text) {
    return new Loader(Map.of(FILE, text)).load(List.of(FILE));
  }

  static Script script(String text) {
    Program program = load(text);
    assertEquals("", rendered(program.errors()));
    return program.scripts().get(0);
  }

  /** The last claim of a script that starts with {@link #VARIABLES}. */
  static Claim claim(String text) {
    List<Claim> claims = script(VARIABLES + text).claims();
    return claims.get(claims.size() - 1);
  }

  static String rendered(List<Diagnostic> errors) {
    return errors.stream().map(DiagnosticText::render).collect(Collectors.joining());
  }

  static String shape(Expr expr) {
    String head = expr.getClass().getSimpleName();
    if (expr instanceof Expr.Literal e) {
      return e.value().toString();
    } else if (expr instanceof Expr.Variable e) {
      return e.symbol().name();
    } else if (expr instanceof Expr.LetUse e) {
      return "let:" + shape(e.let().body());
    } else if (expr instanceof Expr.Arithmetic e) {
      head = String.valueOf("+-*/^".charAt(List.of(Expr.Operator.values()).indexOf(e.operator())));
    } else if (expr instanceof Expr.Call e) {
      head = "def:" + e.definition().name();
    } else if (expr instanceof Expr.Apply e) {
      head = e.builtin().spelling();
    } else if (expr instanceof Expr.Logic e) {
      head = e.connective().name();
    } else if (expr instanceof Expr.Binder e) {
      head = e.kind().name();
    } else if (expr instanceof Expr.Chain e) {
      head = e.relations().stream().map(Enum::name).collect(Collectors.joining("/"));
    }
    return Trees.children(expr).stream()
        .map(part -> " " + shape(part))
        .collect(Collectors.joining("", "(" + head, ")"));
  }
}
