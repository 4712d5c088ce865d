package org.lemmata.syntax;

import static org.lemmata.syntax.generated.LemmataParser.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;

/**
 * Decides which bars open an absolute value and which close one. A bar closes wherever the rest can
 * still be paired, so {@code |a|b|c|} has three factors. Bars that cannot be paired become foreign.
 */
final class BarPairs {
  private final List<CommonToken> tokens;
  private final List<Integer> bars;
  private final boolean signedFactors;
  private final BitSet tried = new BitSet();

  private BarPairs(List<CommonToken> tokens, List<Integer> bars, boolean signedFactors) {
    this.tokens = tokens;
    this.bars = bars;
    this.signedFactors = signedFactors;
  }

  /** A pair lies within one sum, so each sum is settled on its own. */
  static void mark(List<CommonToken> tokens) {
    Deque<List<Integer>> outer = new ArrayDeque<>();
    List<Integer> bars = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      int type = tokens.get(at).getType();
      boolean closes = type == RPAREN || type == RBRACKET || type == RBRACE;
      if (type == BAR) {
        bars.add(at);
      } else if (type == LPAREN || type == LBRACKET || type == LBRACE) {
        outer.push(bars);
        bars = new ArrayList<>();
      } else if (closes || endsSum(type)) {
        settle(tokens, bars);
        bars = closes && !outer.isEmpty() ? outer.pop() : new ArrayList<>();
      }
    }
    outer.forEach(unclosed -> settle(tokens, unclosed));
  }

  private static boolean endsSum(int type) {
    return switch (type) {
      case EOF, COMMA, COLON, DOTS, ARROW, EQUIV, NOT_EQUIV -> true;
      default -> type >= KIND && type <= GREATER;
    };
  }

  /** A factor such as {@code y|-1|} is the last resort, so that {@code |x-2|y|-1|} nests. */
  private static void settle(List<CommonToken> tokens, List<Integer> bars) {
    // Past the limit they stay plain bars, which no rule takes.
    if (bars.isEmpty() || bars.size() > ReadingLimits.BARS) {
      return;
    }
    boolean paired =
        new BarPairs(tokens, bars, false).pairs(0, 0, false)
            || new BarPairs(tokens, bars, true).pairs(0, 0, false);
    if (!paired) {
      bars.forEach(at -> tokens.get(at).setType(FOREIGN));
    }
  }

  private boolean pairs(int next, int open, boolean lastClosed) {
    if (next == bars.size()) {
      return open == 0;
    }
    int state = 2 * (open * bars.size() + next) + (lastClosed ? 1 : 0);
    if (open > bars.size() - next || tried.get(state)) {
      return false;
    }
    tried.set(state);
    int at = bars.get(next);
    int before = at == 0 ? EOF : tokens.get(at - 1).getType();
    boolean afterOperand = before == BAR ? lastClosed : Tokens.endsOperand(before);
    if (afterOperand && open > 0 && pairs(next + 1, open - 1, true)) {
      tokens.get(at).setType(CLOSE_BAR);
      return true;
    } else if (mayOpen(tokens.get(at + 1).getType(), afterOperand)
        && pairs(next + 1, open + 1, false)) {
      tokens.get(at).setType(OPEN_BAR);
      return true;
    }
    return false;
  }

  private boolean mayOpen(int following, boolean afterOperand) {
    return switch (following) {
      case PLUS, MINUS -> signedFactors || !afterOperand;
      case NAME,
          NUMBER,
          LPAREN,
          LBRACKET,
          LBRACE,
          BAR,
          ROOT,
          INFINITY,
          SCIENTIFIC,
          COMMAND,
          FOREIGN ->
          true;
      default -> false;
    };
  }
}
