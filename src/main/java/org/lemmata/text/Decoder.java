package org.lemmata.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads text as editors save it: UTF-8, UTF-16, UTF-32 or Windows-1252, marked or not. */
public final class Decoder {
  private static final int MEGABYTE = 1 << 20;

  private Decoder() {}

  /** The text of a file; {@link #reason} puts a failure in words. */
  public static String read(Path file, int mostMegabytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(mostMegabytes * MEGABYTE + 1);
    }
    if (bytes.length > mostMegabytes * MEGABYTE) {
      throw new IOException("it is larger than the limit of " + mostMegabytes + " MB");
    }
    String text = decode(bytes);
    int zero = text.indexOf('\0');
    if (text.startsWith("%PDF-")) {
      throw new IOException("it is a PDF, not a text file");
    } else if (zero >= 0) {
      long line = text.substring(0, zero + 1).lines().count();
      throw new IOException("it is not a text file (line " + line + " holds a zero byte)");
    }
    return text;
  }

  /** Why a file could not be read or written, without its name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? "the system refused" : reason;
  }

  /** The text without its byte-order mark. Line breaks stay as they are. */
  public static String decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    String text = wide == null ? decodeNarrow(bytes) : new String(bytes, wide);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    // Unmarked UTF-16 shows in the zero half of each ASCII character.
    int[] zeros = new int[2];
    for (int at = 0; at < bytes.length; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= bytes.length / 16) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  /**
   * UTF-8, with stray bytes read as Windows-1252. Two bytes of Windows-1252 can be UTF-8 by chance,
   * so a file with stray bytes counts as UTF-8 only if it has a longer sequence too.
   */
  private static String decodeNarrow(byte[] bytes) {
    CharsetDecoder strict = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    if (!strict.decode(in, out, true).isError()) {
      return out.flip().toString();
    }
    String legacy = new String(bytes, Charset.forName("windows-1252"));
    if (new String(bytes, UTF_8).chars().noneMatch(c -> c >= 0x800 && c != 0xFFFD)) {
      return legacy;
    }
    do {
      out.put(legacy.charAt(in.position()));
      in.position(in.position() + 1);
    } while (strict.decode(in, out, true).isError());
    return out.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> (bytes[at] & 0xFF) == mark[at]);
  }
}
