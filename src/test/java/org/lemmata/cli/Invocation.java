package org.lemmata.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lemmata.cli.process.ProcessContext;

/** One command, run in this process with its own cache. */
public record Invocation(int status, String out, String err) {
  /** A claim that keeps a core busy for many seconds. */
  public static final String SLOW_CLAIM =
      "claim slow: forall(i = 1..10^5, det(matrix(r = 1..60, c = 1..60, gcd(r+i, c) + r^c)) != 1)\n";

  /** Runs the command with output to files, as a script would. Paths may stand among the words. */
  public static Invocation of(Path cache, Object... words) {
    return in(Map.of("XDG_CACHE_HOME", cache.toString()), false, words);
  }

  static Invocation in(Map<String, String> variables, boolean onTerminal, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            Stream.of(words).map(String::valueOf).toList(),
            new ProcessContext(
                InputStream.nullInputStream(), out, err, variables, onTerminal, onTerminal));
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** One field of each claim, by the claim's name. */
  public Map<String, String> each(String field) {
    Map<String, String> values = new TreeMap<>();
    for (JsonElement element : json().getAsJsonArray("claims")) {
      JsonObject claim = element.getAsJsonObject();
      JsonElement value = claim.get(field);
      values.put(
          claim.get("name").getAsString(),
          value != null && value.isJsonPrimitive() ? value.getAsString() : String.valueOf(value));
    }
    return values;
  }
}
