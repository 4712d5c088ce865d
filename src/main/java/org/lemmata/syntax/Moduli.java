package org.lemmata.syntax;

import static org.lemmata.syntax.generated.LemmataParser.*;

import java.util.List;
import org.antlr.v4.runtime.CommonToken;

/** Finds each {@code (mod m)}. Anywhere else {@code mod} is an ordinary name. */
final class Moduli {
  private Moduli() {}

  /** {@code inContext} says that the definitions of some other text may be in sight. */
  static void mark(List<CommonToken> tokens, boolean inContext) {
    boolean defined = false;
    boolean imports = inContext;
    for (int at = 1; at + 2 < tokens.size(); at++) {
      int before = tokens.get(at - 1).getType();
      defined |= before == DEF && isMod(tokens.get(at));
      imports |= before == IMPORT;
      CommonToken word = tokens.get(at + 1);
      if (tokens.get(at).getType() != LPAREN || !isMod(word) || !Tokens.endsOperand(before)) {
        continue;
      }
      CommonToken first = tokens.get(at + 2);
      // In `2 (mod(x))`, a script's own function of one argument comes first.
      boolean mayCall = defined || (imports && word.getStopIndex() + 1 == first.getStartIndex());
      boolean modulus =
          switch (first.getType()) {
            case NAME, NUMBER, OPEN_BAR -> true;
            case LPAREN -> !mayCall && holdsOneExpression(tokens, at + 2);
            default -> false;
          };
      if (modulus) {
        tokens.get(at).setType(MODULO);
      }
    }
  }

  private static boolean isMod(CommonToken token) {
    return token.getType() == NAME && token.getText().equals("mod");
  }

  private static boolean holdsOneExpression(List<CommonToken> tokens, int opening) {
    int depth = 0;
    for (int at = opening; at < tokens.size() && depth <= ReadingLimits.NESTING; at++) {
      int type = tokens.get(at).getType();
      switch (type) {
        case LPAREN, LBRACKET, LBRACE -> depth++;
        case RPAREN, RBRACKET, RBRACE -> depth--;
        default -> {}
      }
      if (depth == 0 || (depth == 1 && type == COMMA)) {
        return depth == 0;
      }
    }
    return false;
  }
}
