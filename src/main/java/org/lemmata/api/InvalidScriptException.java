package org.lemmata.api;

import java.io.Serializable;
import java.util.List;

/** The scripts could not be read, or no claim was selected. Nothing was checked. */
public final class InvalidScriptException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * One error.
   *
   * @param file empty when no file is at fault
   * @param line from 1, as is the column
   */
  public record Problem(String file, int line, int column, String message)
      implements Serializable {}

  private final List<Problem> problems;

  InvalidScriptException(String message, List<Problem> problems) {
    super(message);
    this.problems = List.copyOf(problems);
  }

  /** Every error. {@link #getMessage} shows them with their source lines and hints. */
  public List<Problem> problems() {
    return problems;
  }
}
