package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lemmata.print.Formula;
import org.lemmata.print.Printer;
import org.lemmata.script.resolve.Functions;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** A script may use any built-in name or unreserved word as its own. */
class NewNamesTest {
  static Stream<String> names() {
    return Stream.concat(
        Functions.builtInNames().stream(), Stream.of("suppose", "end", "complex", "π"));
  }

  private static String shape(String script, String name) {
    List<Claim> claims = Samples.script(script.replace("@", name)).claims();
    return Samples.shape(claims.get(claims.size() - 1).statement()).replace(name, "@");
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachReadsAsAnyOtherNameDoes(String name) {
    for (String script :
        List.of(
            "int\n@\nclaim @ for\n@ > 0:\n@ +\n@ = 2 @ by induction\n@",
            "real x,\n@\nclaim a: x = x\nclaim b: (x) @ = x",
            "def\n@ := 3\nclaim a: 2 @ =\n@",
            "def @(t) := t\nclaim a:\n@(1) = 2 (@(1)) + 2 (@ (1))",
            "def @(s, t) := s\nclaim a: @(1, 2) = 1",
            "def f(@) := 2 @\nclaim a for let @ := 1: f(@) = @",
            "claim @: 1 = 1\nclaim b: {@ : @ = 1..2} = {} using\n@")) {
      assertEquals(shape(script, "own").replace(name, "@"), shape(script, name), script);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void anImportedDefinitionComesFirst(String name) {
    Path main = Path.of("main.proof");
    Map<Path, String> files =
        Map.of(
            Path.of("own.proof"),
            "def " + name + "(t) := t",
            main,
            "import \"own.proof\"\nclaim a: " + name + "(1) = 1");
    Program program = new Loader(files).load(List.of(main));
    assertEquals("", Samples.rendered(program.errors()));
    Claim claim =
        program.scripts().stream()
            .flatMap(script -> script.claims().stream())
            .findFirst()
            .orElseThrow();
    assertEquals("(EQUAL (def:" + name + " 1) 1)", Samples.shape(claim.statement()));
  }

  @Test
  void aVariableHidesANewFunctionWithAWarningButNoOldOne() {
    Program program = Samples.load("real gamma, abs\nclaim a: gamma(abs + 1) = abs(gamma)");
    assertEquals(
        "(EQUAL (* gamma (+ abs 1)) (abs gamma))",
        Samples.shape(program.scripts().get(0).claims().get(0).statement()));
    assertEquals(1, program.warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          e in reals            ; REAL
          sigma in integers     ; INT
          m in 1..n             ; INT
          s in {-1, 1}          ; INT
          h in {1/2, 1}         ; REAL
          p in primes           ; PRIME
          pi in permutations(n) ; OBJECT
          I in subsets(1..n)    ; OBJECT
          u in vectors(n)       ; OBJECT
          A in matrices(n, n)   ; OBJECT
          a in sequences        ; OBJECT
          x in integers         ; REAL
          """)
  void membershipIntroducesWhatNothingDeclares(String given, Symbol.Role role) {
    Claim claim = Samples.claim("claim c for " + given + ": 1 = 1");
    assertEquals(role, claim.variables().get(0).role());
    assertEquals(!given.startsWith("x "), Trees.introduced(claim.hypotheses().get(0)).isPresent());
    assertEquals(Printer.text(claim), Printer.text(Samples.claim(Printer.text(claim))));
    assertTrue(Formula.of(claim.givens().get(0)).latex().contains("\\in"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void anExpressionOnItsOwnSeesTheScriptsName(String name) {
    Expr read =
        new Loader().expression(name + " + 1", Samples.script("def " + name + " := 1")).expr();
    assertEquals("(+ (def:" + name + ") 1)", Samples.shape(Objects.requireNonNull(read)));
  }
}
