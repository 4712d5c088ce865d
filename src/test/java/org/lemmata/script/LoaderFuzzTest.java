package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lemmata.text.Decoder;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.DiagnosticText;
import org.lemmata.text.Span;

/** Every input gives a script or a clear error, and no claim is lost without one. */
class LoaderFuzzTest {
  private static final List<String> WORDS =
      List.of(
          ("claim def int real title section tex ref for let by using in not and or implies iff else := = != < <="
                  + " + - * / ^ ' .. , , : ( ( ) ) [ ] { } x k i f M sum matrix cases det induction congruence"
                  + " suppose end complex mod (mod | | ≡ √ ∞ inf -> limit diff integral coeff min vectors sequences"
                  + " elimination 0 2 0.5 1e3 ² ⁻¹ ! \\le \" \"a\" \"#1\" # \n 𝑥 \uD835 ≤ _")
              .split(" "));
  private static final List<String> SOUND =
      List.of(
          ("def f ( i , x ) tex \"f_{#1}\" for i >= 0 := cases ( i = 0 : 1 , else : 2 x * f ( i - 1 , x ) ) \n"
                  + " claim c \"t\" ref \"a\" for k in 0 .. 9 , let a := x ^ { k } : sum ( i = 0 .. k , i > 1 , a ) <="
                  + " det ( M ' * matrix ( i = 1 .. 2 , j = 1 .. 2 , [ [ 1 ] ] [ 1 , 1 ] ) ) or not k in { i ² : i in"
                  + " { 1 , 2 } } by elimination ( i = 1 .. k , [ i ] , M ) using d \n claim d : ( x - 1 ) ( x + 1 ) != f"
                  + " ( n , x ) by induction n \n suppose k >= 1 , u in vectors ( k ) , let b := x ! \n claim e : | u [ 1 ] | +"
                  + " diff ( x , 2 , b ) = limit ( y -> inf , y > 0 , coeff ( y , k , k ( y + 1 ) ^ 2 ) ) ( mod 3 ) \n end")
              .split(" "));

  @Property(tries = 300, seed = "1")
  void bytes(@ForAll byte[] bytes) {
    check(Decoder.decode(bytes));
  }

  @Property(tries = 700, seed = "2")
  void tokenSoup(@ForAll("soup") List<String> words, @ForAll boolean spaced) {
    String text = String.join(spaced ? " " : "", words);
    check(Samples.VARIABLES + "claim c: " + text);
    Loader.Expression read = new Loader().expression(text, null);
    assertEquals(read.expr() == null, !Samples.rendered(read.errors()).isEmpty());
  }

  @Property(tries = 1500, seed = "3")
  void slipsInASoundScript(@ForAll("slips") List<Map.Entry<Integer, String>> slips) {
    List<String> words = new ArrayList<>(SOUND);
    slips.forEach(slip -> words.set(slip.getKey(), slip.getValue()));
    Program program = check(Samples.VARIABLES + String.join(" ", words));
    if (!words.contains("#") && !words.contains("\"") && program.errors().isEmpty()) {
      assertEquals(Collections.frequency(words, "claim"), program.scripts().get(0).claims().size());
    }
  }

  @Provide
  Arbitrary<List<String>> soup() {
    return Arbitraries.of(WORDS).list().ofMaxSize(12);
  }

  @Provide
  Arbitrary<List<Map.Entry<Integer, String>>> slips() {
    Arbitrary<Integer> place = Arbitraries.of(IntStream.range(0, SOUND.size()).boxed().toList());
    Arbitrary<String> word = Arbitraries.oneOf(Arbitraries.just(""), Arbitraries.of(WORDS));
    return Combinators.combine(place, word).as(Map::entry).list().ofMaxSize(2);
  }

  private static Program check(String text) {
    Program program = Samples.load(text);
    for (Diagnostic error : program.errors()) {
      Span span = error.span();
      assertTrue(0 <= span.start() && span.start() <= span.end() && span.end() <= text.length());
      String shown = DiagnosticText.render(error);
      assertFalse(shown.matches("(?s).*(token|<EOF>|mismatched|viable|Exception|null).*"), shown);
    }
    return program;
  }
}
