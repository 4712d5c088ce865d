package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** After any edits, of imports too, a run with the cache says what one without it says. */
class CachePropertyTest extends CommandTestBase {
  private static final int EDITS = Integer.getInteger("lemmata.edits", 40);

  /** Each pair of angle brackets is a place to edit; the first choice makes the claims true. */
  private static final Map<String, String> TEMPLATES =
      new TreeMap<>(
          Map.of(
              "base.proof",
              """
              def two := «2|3|1 + 1»
              def step(n) «|for n >= 1|for n >= 0» := n «+|-» 1
              «|def abs(n) := n|# def abs(n) := n»
              """,
              "other.proof",
              "def two := «2|4»\ndef step(n) := n + «1|2»\n",
              "middle.proof",
              """
              import "«base|other».proof"
              int k
              def S(n) for n >= 0 := sum(j = «0|1|2»..n, «j|n|j^1»)
              def P(n) for n >= 0 := cases(n = 0: «1|2», else: two * P(n-1))
              «lemma|assume|theorem» gauss for k >= «0|1|-1»: two * S(k) = k * step(k)
              lemma power for k >= 0: P(k) «=|>=|!=» 2^k «by induction k|»
              """,
              "top.proof",
              """
              import "middle.proof"
              «int|real|prime» k
              int n
              claim size: abs(k) >= «0|1|k»
              claim twice for n >= 0, let m := «n|n + 1»: 4S(m) = 2n * (n+1) «using gauss||using power»
              claim grows for n >= «0|2»: P(n+1) «>|<» P(n) «using power|»
              claim plain: «two|2|step(1)» = 2
              """));

  private static final Pattern PLACE = Pattern.compile("«(.*?)»");

  private final Map<String, Integer> choices = new HashMap<>();
  private final List<String> places = new ArrayList<>();

  private void writeAll() throws IOException {
    places.clear();
    for (Map.Entry<String, String> template : TEMPLATES.entrySet()) {
      String text =
          PLACE
              .matcher(template.getValue())
              .replaceAll(
                  found -> {
                    String place = template.getKey() + found.start();
                    places.add(place);
                    String[] options = found.group(1).split("\\|", -1);
                    return options[choices.getOrDefault(place, 0) % options.length];
                  });
      write(template.getKey(), text);
    }
  }

  @Test
  void cachedVerdictsEqualFreshOnes() throws IOException {
    Random random = new Random(20261221);
    Path top = folder.resolve("top.proof");
    Set<String> seen = new HashSet<>();
    writeAll();
    for (int edit = 0; edit < EDITS; edit++) {
      // Edits are undone now and then, which is when a stale entry would be found again.
      choices.keySet().removeIf(place -> random.nextInt(4) == 0);
      choices.put(places.get(random.nextInt(places.size())), 1 + random.nextInt(2));
      writeAll();
      String flag = random.nextInt(6) == 0 ? "--instances-only" : "--up-to=4";
      Invocation cached = run("check", top, "--up-to=3", flag, "--format=json", "--no-repairs");
      Invocation fresh =
          run("check", top, "--up-to=3", flag, "--format=json", "--no-cache", "--no-repairs");
      String state = "edit " + edit + ": " + choices;
      assertEquals("", fresh.err(), state);
      assertEquals(fresh.status(), cached.status(), state);
      for (String field : List.of("verdict", "assumes", "range", "counterexample")) {
        assertEquals(fresh.each(field), cached.each(field), state);
      }
      seen.addAll(cached.each("verdict").values());
      seen.addAll(cached.each("cached").values());
    }
    assertTrue(seen.containsAll(List.of("proved", "refuted", "true", "false")), seen::toString);
  }
}
