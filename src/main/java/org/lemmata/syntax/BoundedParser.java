package org.lemmata.syntax;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.lemmata.syntax.generated.LemmataParser;

/** The generated parser, made to stop at the first error and at the reading limits. */
final class BoundedParser extends LemmataParser {
  /** A limit was passed at the current token. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String reason;

    Refusal(String reason) {
      super(reason, null, false, false);
      this.reason = reason;
    }
  }

  private int nesting;
  private int start;

  BoundedParser(Tokens tokens) {
    super(tokens.stream());
    removeErrorListeners();
    setErrorHandler(new BailErrorStrategy());
  }

  void restartAt(int index) {
    reset();
    setState(-1);
    getInputStream().seek(index);
    nesting = 0;
    start = index;
  }

  int position() {
    return getInputStream().index();
  }

  @Override
  public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
    if (ruleIndex == RULE_power && nesting++ > ReadingLimits.NESTING) {
      throw new Refusal(
          "brackets and exponents are nested past the limit of " + ReadingLimits.NESTING);
    }
    super.enterRule(rule, state, ruleIndex);
  }

  @Override
  public void exitRule() {
    if (getContext().getRuleIndex() == RULE_power) {
      nesting--;
    }
    super.exitRule();
  }

  @Override
  public Token consume() {
    Token token = getCurrentToken();
    if (token.getStopIndex() - token.getStartIndex() >= ReadingLimits.TOKEN_LENGTH) {
      throw new Refusal(
          "this is longer than the limit of " + ReadingLimits.TOKEN_LENGTH + " characters");
    } else if (position() - start >= ReadingLimits.ITEM_TOKENS) {
      throw new Refusal(
          "this item is past the limit of "
              + ReadingLimits.ITEM_TOKENS
              + " names, numbers and signs");
    }
    return super.consume();
  }
}
