package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.print.Formula;
import org.lemmata.print.Printer;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;
import org.lemmata.tree.Trees;

/** Factorials, bars, congruences, the binders of analysis, and blocks. */
class ShortFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2n!^2                   ; (* 2 (^ (factorial n) 2))
          2^n!                    ; (^ 2 (factorial n))
          k!(n-k)!                ; (* (factorial k) (factorial (- n k)))
          (n!)!                   ; (factorial (factorial n))
          |x||y|                  ; (* (abs x) (abs y))
          ||x| - |y||             ; (abs (- (abs x) (abs y)))
          2|x| - 3|y|             ; (- (* 2 (abs x)) (* 3 (abs y)))
          |x - 2|y||              ; (abs (- x (* 2 (abs y))))
          |x - 2|y| - 1|          ; (abs (- (- x (* 2 (abs y))) 1))
          |x|k|y|                 ; (* (* (abs x) k) (abs y))
          x|-y|^2                 ; (* x (^ (abs (Negate y)) 2))
          k(k+1)^2                ; (* k (^ (+ k 1) 2))
          k(k+1)!                 ; (* k (factorial (+ k 1)))
          -k(k+1)                 ; (Negate (* k (+ k 1)))
          2n(n+1)(n+2)/6          ; (/ (* (* (* 2 n) (+ n 1)) (+ n 2)) 6)
          sin(x)cos(x)            ; (* (sin x) (cos x))
          2π(x+1)                 ; (* (* 2 (pi)) (+ x 1))
          2√x                     ; (* 2 (def:library.sqrt x))
          min(i = 1..n, i)        ; (MIN (Range 1 n) i)
          max(n, 1)               ; (max n 1)
          sum(i = -∞..inf, 0)     ; (SUM (Range (Negate (inf)) (inf)) 0)
          sum(i in integers, 0)   ; (SUM (integers) 0)
          limit(n → inf, 1/n)     ; (INTEGER_LIMIT (inf) (/ 1 n))
          limit(t -> 0, t > 0, t) ; (LIMIT 0 (GREATER t 0) t)
          integral(t = inf..x, t) ; (INTEGRAL (Range (inf) x) t)
          coeff(t, n, t(1+t))     ; (COEFFICIENT n (* t (+ 1 t)))
          diff(x, x)              ; (DERIVATIVE (Column x 1) x)
          diff(x = n, 2, x)       ; (DERIVATIVE (Column n 2) x)
          """)
  void expressions(String text, String shape) {
    assertReads(text + " = 0", "(EQUAL " + shape + " 0)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          n = k (mod j^2)         ; (equal_mod n k (^ j 2))
          n != 1 (mod (j+1))      ; (Not (equal_mod n 1 (+ j 1)))
          n = k = 1 (mod 2j)      ; (AND (equal_mod n k (* 2 j)) (equal_mod k 1 (* 2 j)))
          n = k ≡ 1 (mod 3)       ; (AND (EQUAL n k) (equal_mod k 1 3))
          n = 2 (mod(k, 3))       ; (EQUAL n (* 2 (mod k 3)))
          """)
  void assertReads(String text, String shape) {
    Expr statement = Samples.claim("claim c: " + text).statement();
    assertEquals(shape, Samples.shape(statement));
    assertEquals(
        shape, Samples.shape(Samples.claim("claim c: " + Printer.text(statement)).statement()));
    assertTrue(Formula.of(statement).html().contains("<math"));
  }

  @Test
  void aDerivativeReachesIntoLets() {
    Claim claim =
        Samples.claim(
            "claim c for let u := k * x * y, let v := 2y: diff(x, sum(k = 1..n, u * k) + v) = 0");
    Expr.Binder derivative = (Expr.Binder) Trees.children(claim.statement()).get(0);
    assertEquals("[n, k, y]", Trees.freeVariables(List.of(derivative.body())).toString());
    assertEquals("diff(x, sum(k1 = 1..n, k * x * y * k1) + v)", Printer.text(derivative));
  }

  @Test
  void nestedDerivativesLeaveOnlyThePointsFree() {
    Claim claim = Samples.claim("claim c for let u := x * y: diff(x, diff(y, diff(x, u))) = 0");
    Expr.Binder outer = (Expr.Binder) Trees.children(claim.statement()).get(0);
    assertEquals("[y]", Trees.freeVariables(List.of(outer.body())).toString());
    assertEquals("diff(x, diff(y, diff(x, x * y)))", Printer.text(outer));
  }

  @Test
  void blocksNestAndEnd() {
    Script script =
        Samples.script(
            """
            int n, m
            suppose let T := 2n, 0 <= n
              complex z
              suppose m <= 4
                claim inner for z != 0: T > m
              end
              claim outer: T >= 0 by induction n
            end
            claim after: n = n
            """);
    assertEquals(
        List.of(
            "for let T := 2n, (0 <= n), m <= 4, z != 0: T > m",
            "for let T := 2n, 0 <= n: T >= 0",
            "n = n"),
        script.claims().stream().map(Printer::statement).toList());
    assertEquals(List.of(3, 2, 0), script.claims().stream().map(c -> c.supposed().size()).toList());
  }

  @ParameterizedTest
  @CsvSource({"n >", "m > 0", "n + 1"})
  void noClaimOutlivesItsSupposition(String given) {
    Program program =
        Samples.load(
            "int n\nsuppose " + given + "\nclaim a: n > 0\nclaim c: n > 1\nend\nclaim b: n = n");
    assertEquals(1, program.errors().size());
    assertEquals(
        List.of("b"), program.scripts().get(0).claims().stream().map(Claim::name).toList());
  }
}
