package org.lemmata.cli.process;

import org.lemmata.text.DiagnosticText;

/**
 * One line for the terminal. Its text is made harmless, so only its colours can be escape codes.
 */
public final class Line {
  private final StringBuilder plain = new StringBuilder();
  private final StringBuilder coloured = new StringBuilder();

  public static Line of(String text) {
    return new Line().add(text);
  }

  public static Line of(Colour colour, String text) {
    return new Line().add(colour, text);
  }

  public Line add(String text) {
    return add(Colour.NONE, text);
  }

  public Line add(Colour colour, String text) {
    String safe = DiagnosticText.visible(text);
    plain.append(safe);
    coloured.append(colour.paint(safe));
    return this;
  }

  public String text(boolean inColour) {
    return (inColour ? coloured : plain).toString().stripTrailing();
  }
}
