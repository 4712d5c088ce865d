package org.lemmata.manuscript.formula;

import static org.lemmata.syntax.generated.Mathematics.BANG;
import static org.lemmata.syntax.generated.Mathematics.BEGIN;
import static org.lemmata.syntax.generated.Mathematics.CLOSE;
import static org.lemmata.syntax.generated.Mathematics.DOTS;
import static org.lemmata.syntax.generated.Mathematics.END;
import static org.lemmata.syntax.generated.Mathematics.GAP;
import static org.lemmata.syntax.generated.Mathematics.LETTER;
import static org.lemmata.syntax.generated.Mathematics.MODULO;
import static org.lemmata.syntax.generated.Mathematics.NUMBER;
import static org.lemmata.syntax.generated.Mathematics.OPEN;
import static org.lemmata.syntax.generated.Mathematics.PRIME;
import static org.lemmata.syntax.generated.Mathematics.RELATION;
import static org.lemmata.syntax.generated.Mathematics.ROW;
import static org.lemmata.syntax.generated.Mathematics.SIGN;
import static org.lemmata.syntax.generated.Mathematics.SPACE;
import static org.lemmata.syntax.generated.Mathematics.TAB;
import static org.lemmata.syntax.generated.Mathematics.TIMES;
import static org.lemmata.syntax.generated.Mathematics.UNKNOWN;
import static org.lemmata.syntax.generated.Mathematics.WORD;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * One sign of a formula.
 *
 * @param type one of the tokens of the grammar {@code Mathematics}
 * @param text its meaning, which is the same for all its spellings
 * @param at its offset in the manuscript's joined text
 */
record TexToken(int type, String text, int at) {
  boolean is(int wanted) {
    return type == wanted;
  }

  boolean is(int wanted, String meaning) {
    return type == wanted && text.equals(meaning);
  }

  TexToken as(int other, String meaning) {
    return new TexToken(other, meaning, at);
  }

  /** 1 for what opens a bracket or a table, -1 for what closes one, and otherwise 0. */
  int nesting() {
    return switch (type) {
      case OPEN, BEGIN -> 1;
      case CLOSE, END -> -1;
      default -> 0;
    };
  }

  boolean endsOperand() {
    return switch (type) {
      case NUMBER, LETTER, WORD, DOTS, PRIME, BANG, CLOSE, END, UNKNOWN -> true;
      default -> false;
    };
  }

  boolean isInfix() {
    return type == RELATION || type == SIGN || type == TIMES || type == MODULO;
  }

  boolean isLayout() {
    return type == GAP || type == SPACE || type == TAB || type == ROW;
  }

  /** For each token that opens or closes, the index of its partner; otherwise -1. */
  static int[] partners(List<TexToken> tokens) {
    int[] partners = new int[tokens.size()];
    Arrays.fill(partners, -1);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).nesting() > 0) {
        open.push(i);
      } else if (tokens.get(i).nesting() < 0 && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
    return partners;
  }
}
