package org.lemmata.cli.flags;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, with messages that say what is wanted. */
public final class Converters {
  private Converters() {}

  public static void register(CommandLine parser) {
    parser
        .registerConverter(Duration.class, new Reading<>(Converters::seconds))
        .registerConverter(Long.class, new Reading<>(Converters::bound))
        .registerConverter(Path.class, new Reading<>(Converters::path))
        .registerConverter(Format.class, oneOf(List.of(Format.values())))
        .registerConverter(Requirement.class, oneOf(List.of(Requirement.values())));
  }

  /** A lambda of one of picocli's types would keep it out of Java 17's class-data archive. */
  private record Reading<T>(Function<String, T> read) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return read.apply(text);
    }
  }

  private static Duration seconds(String text) {
    if (!text.matches("[0-9]{1,9}(\\.[0-9]*)?|\\.[0-9]+") || new BigDecimal(text).signum() == 0) {
      throw wanted("a positive number of seconds below 10^9, such as 30 or 0.5", text);
    }
    return Duration.ofNanos(Math.max(1, new BigDecimal(text).movePointRight(9).longValue()));
  }

  private static Long bound(String text) {
    if (!text.matches("[0-9]{1,18}")) {
      throw wanted("a whole number from 0 to 10^18 - 1", text);
    }
    return Long.valueOf(text);
  }

  private static Path path(String text) {
    try {
      if (!text.isEmpty()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw wanted("a file name that this system and locale allow", text);
    }
    throw wanted("a file name", text);
  }

  private static <T> Reading<T> oneOf(List<T> choices) {
    String listed = choices.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    return new Reading<>(
        text ->
            choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> wanted(listed, text)));
  }

  private static TypeConversionException wanted(String what, String text) {
    return new TypeConversionException("expected " + what + ", but got '" + text + "'");
  }
}
