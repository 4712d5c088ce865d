package org.lemmata.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Source;
import org.lemmata.text.Span;

/** A manuscript's files as the one text that TeX would set, with the way back to the files. */
public final class JoinedText {
  /** What follows {@code % lemmata:} on one line, and the offset of the text at which it stands. */
  public record Aside(int offset, String text, Span span) {}

  private static final int LONGEST_FORMULA = 50_000;
  private static final int DEEPEST_MACRO = 50;

  private final Traced traced;
  private final NavigableMap<Integer, Source> sources;
  private final Macros macros;
  private final List<Aside> asides;
  private final NavigableMap<Integer, Integer> offsets = new TreeMap<>();
  private final Map<Source, Integer> bases = new HashMap<>();
  private final Map<String, Boolean> circular = new HashMap<>();

  /** The sources are numbered through: each is under the position of its first character. */
  JoinedText(
      Traced traced, NavigableMap<Integer, Source> sources, Macros macros, List<Aside> asides) {
    this.traced = traced;
    this.sources = sources;
    this.macros = macros;
    this.asides = List.copyOf(asides);
  }

  public String text() {
    return traced.text();
  }

  public List<Aside> asides() {
    return asides;
  }

  /** Each file as often as it was read, the main one first. */
  public List<Source> sources() {
    return List.copyOf(sources.values());
  }

  /** Where this stretch was written. One that leaves its file is cut to its first character. */
  public Span span(int from, int to) {
    int start = traced.origin(from);
    int end = traced.origin(to - 1) + 1;
    Map.Entry<Integer, Source> file = sources.floorEntry(start);
    if (file == null) {
      return Span.NONE;
    }
    int base = file.getKey();
    int length = file.getValue().text().length();
    int last = end > start && end - base <= length ? end - base : start - base + 1;
    return new Span(file.getValue(), Math.min(start - base, length), Math.min(last, length));
  }

  /**
   * An offset of this text at or just after the place, by which places can be put in reading order.
   */
  public int offset(Span place) {
    if (offsets.isEmpty()) {
      for (int at = text().length() - 1; at >= 0; at--) {
        if (at == 0 || traced.origin(at) != traced.origin(at - 1) + 1) {
          offsets.put(traced.origin(at), at);
        }
      }
      sources.forEach((base, source) -> bases.put(source, base));
    }
    int position = bases.getOrDefault(place.source(), 0) + place.start();
    Map.Entry<Integer, Integer> run = offsets.floorEntry(position);
    return run == null ? 0 : run.getValue() + position - run.getKey();
  }

  /** A stretch with its macros written out, traced to offsets of this text; empty if too long. */
  public Optional<Traced> expanded(int from, int to) {
    return expanded(new Traced(text().substring(from, to), offset -> from + offset), from);
  }

  Optional<Traced> expanded(Traced tex, int offset) {
    Traced.Builder out = new Traced.Builder();
    int[] left = {LONGEST_FORMULA};
    expand(tex, offset, 0, left, out);
    return left[0] < 0 ? Optional.empty() : Optional.of(out.build());
  }

  private void expand(Traced tex, int offset, int depth, int[] left, Traced.Builder out) {
    left[0] -= depth > DEEPEST_MACRO ? LONGEST_FORMULA + 1 : tex.text().length() + 1;
    TexCursor in = new TexCursor(tex.text());
    while (in.hasMore() && left[0] >= 0) {
      int start = in.position();
      String token = in.next();
      Macro macro = meaning(token, offset);
      // Another name for a macro takes that macro's arguments.
      for (int hops = 0;
          macro != null && macro.parameters().isEmpty() && hops < DEEPEST_MACRO;
          hops++) {
        Macro named = meaning(macro.body().strip(), offset);
        if (named == null) {
          break;
        }
        macro = named;
      }
      if (macro == null) {
        out.add(token, tex.origin(start));
      } else {
        List<Traced> arguments = macro.arguments(in, tex);
        Traced body =
            macro.with(arguments, tex.origin(start), tex.origin(in.position() - 1), left[0]);
        expand(body, offset, depth + 1, left, out);
      }
    }
  }

  private @Nullable Macro meaning(String token, int offset) {
    Macro macro = token.startsWith("\\") ? macros.at(token, offset) : null;
    return macro == null || circular.computeIfAbsent(token, macros::isCircular) ? null : macro;
  }
}
