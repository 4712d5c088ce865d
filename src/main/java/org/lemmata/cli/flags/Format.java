package org.lemmata.cli.flags;

import java.util.List;
import java.util.Locale;

/** How a run is written to stdout. */
public enum Format {
  TEXT,
  JSON,
  JUNIT;

  /** The format that a command line asks for, even one that cannot be parsed. */
  public static Format askedIn(List<String> arguments) {
    Format asked = TEXT;
    for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
      String word = arguments.get(i);
      if (word.equals("--format") && i + 1 < arguments.size()) {
        word += "=" + arguments.get(i + 1);
      }
      for (Format format : values()) {
        if (word.equalsIgnoreCase("--format=" + format)) {
          asked = format;
        }
      }
    }
    return asked;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
