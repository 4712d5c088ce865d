package org.lemmata.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, with messages that say what is wanted. */
final class Converters {
  private Converters() {}

  static Duration seconds(String text) {
    if (!text.matches("[0-9]{1,9}(\\.[0-9]*)?|\\.[0-9]+") || new BigDecimal(text).signum() == 0) {
      throw wanted("a positive number of seconds below 10^9, such as 30 or 0.5", text);
    }
    return Duration.ofNanos(Math.max(1, new BigDecimal(text).movePointRight(9).longValue()));
  }

  static Long bound(String text) {
    if (!text.matches("[0-9]{1,18}")) {
      throw wanted("a whole number from 0 to 10^18 - 1", text);
    }
    return Long.valueOf(text);
  }

  static Path path(String text) {
    try {
      if (!text.isEmpty()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw wanted("a file name that this system and locale allow", text);
    }
    throw wanted("a file name", text);
  }

  static <T> ITypeConverter<T> oneOf(List<T> choices) {
    String listed = choices.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    return text ->
        choices.stream()
            .filter(choice -> choice.toString().equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(() -> wanted(listed, text));
  }

  private static TypeConversionException wanted(String what, String text) {
    return new TypeConversionException("expected " + what + ", but got '" + text + "'");
  }
}
