package org.lemmata.cli.process;

import org.lemmata.verdict.VerdictKind;

/** The few colours in use. The words carry the meaning, so nothing is lost without them. */
public enum Colour {
  NONE(""),
  BOLD("1"),
  DIM("2"),
  RED("1;31"),
  GREEN("32"),
  YELLOW("33"),
  CYAN("36");

  private final String code;

  Colour(String code) {
    this.code = code;
  }

  public static Colour of(VerdictKind verdict) {
    return switch (verdict) {
      case PROVED -> GREEN;
      case CHECKED -> CYAN;
      case SAMPLED, ASSUMED -> YELLOW;
      case REFUTED, VACUOUS, UNDECIDED -> RED;
    };
  }

  String paint(String text) {
    return this == NONE || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
