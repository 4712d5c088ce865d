package org.lemmata.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.lemmata.print.Markup;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.Proof;
import org.lemmata.verdict.Result;

/** Which claims rest on which, as a drawing for each connected family, lemmas to the left. */
final class DependencyGraph {
  private static final int ROW = 34;
  private static final int NODE_HEIGHT = 24;
  private static final int GAP = 44;
  private static final int MARGIN = 4;
  private static final double CHARACTER_WIDTH = 7.3;
  private static final int LONGEST_LABEL = 30;

  /** Ends are claim numbers. An edge that no proof uses was only named after {@code using}. */
  private record Edge(int lemma, int user, boolean used) {}

  private record Place(int x, int y, int width) {}

  private final List<Result> results;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Integer, Integer> depths = new HashMap<>();

  DependencyGraph(List<Result> results, Outline outline) {
    this.results = results;
    for (Result user : results) {
      Proof proof = user.outcome().proof();
      List<String> names =
          proof != null
              ? proof.lemmas()
              : user.claim().using().stream().map(Claim.Use::name).toList();
      names.stream()
          .distinct()
          .flatMap(name -> outline.named(name, user).stream())
          .forEach(
              l -> edges.add(new Edge(outline.number(l), outline.number(user), proof != null)));
    }
  }

  String html() {
    StringBuilder html = new StringBuilder();
    html.append(
        edges.isEmpty()
            ? "<p>No claim rests on another.</p>\n"
            : "<p>A line leads from a lemma, on the left, to a claim whose proof uses it. A dashed"
                + " line leads to a claim that names the lemma as a hint but has no proof.</p>\n");
    Set<Integer> drawn = new HashSet<>();
    List<Integer> alone = new ArrayList<>();
    for (int number = 1; number <= results.size(); number++) {
      if (!drawn.contains(number)) {
        SortedSet<Integer> family = family(number);
        drawn.addAll(family);
        if (family.size() == 1) {
          alone.add(number);
        } else {
          html.append("<figure class=\"scroll\">").append(drawing(family)).append("</figure>\n");
        }
      }
    }
    if (!alone.isEmpty()) {
      html.append("<details")
          .append(edges.isEmpty() ? " open" : "")
          .append("><summary>Standing alone: ");
      html.append(Sentences.count(alone.size(), "claim")).append("</summary>\n");
      alone.forEach(number -> html.append(drawing(new TreeSet<>(Set.of(number)))).append('\n'));
      html.append("</details>");
    }
    return html.toString();
  }

  private SortedSet<Integer> family(int start) {
    SortedSet<Integer> family = new TreeSet<>(Set.of(start));
    for (int size = 0; size < family.size(); ) {
      size = family.size();
      for (Edge edge : edges) {
        if (family.contains(edge.lemma()) || family.contains(edge.user())) {
          family.addAll(List.of(edge.lemma(), edge.user()));
        }
      }
    }
    return family;
  }

  private List<Integer> lemmas(int user) {
    return edges.stream().filter(edge -> edge.user() == user).map(Edge::lemma).toList();
  }

  private int depth(int number) {
    // The first entry ends the search should hints form a cycle.
    Integer known = depths.putIfAbsent(number, 0);
    if (known != null) {
      return known;
    }
    int depth = lemmas(number).stream().mapToInt(lemma -> depth(lemma) + 1).max().orElse(0);
    depths.put(number, depth);
    return depth;
  }

  /** A column for each depth; in it, each claim as near to the level of its lemmas as it can be. */
  private Map<Integer, Place> layout(SortedSet<Integer> family) {
    Map<Integer, Place> places = new TreeMap<>();
    int x = MARGIN;
    for (List<Integer> column :
        family.stream()
            .collect(Collectors.groupingBy(this::depth, TreeMap::new, Collectors.toList()))
            .values()) {
      ToIntFunction<Integer> wish =
          n ->
              (int)
                  lemmas(n).stream()
                      .map(places::get)
                      .filter(Objects::nonNull)
                      .mapToInt(Place::y)
                      .average()
                      .orElse(MARGIN);
      int characters = column.stream().mapToInt(n -> label(n).length()).max().orElse(0);
      int width = (int) (characters * CHARACTER_WIDTH) + 20;
      int y = MARGIN;
      for (int number : column.stream().sorted(Comparator.comparingInt(wish)).toList()) {
        y = Math.max(y, wish.applyAsInt(number));
        places.put(number, new Place(x, y, width));
        y += ROW;
      }
      x += width + GAP;
    }
    return places;
  }

  private String drawing(SortedSet<Integer> family) {
    Map<Integer, Place> places = layout(family);
    int width = places.values().stream().mapToInt(p -> p.x() + p.width()).max().orElse(0) + MARGIN;
    int height = places.values().stream().mapToInt(Place::y).max().orElse(0) + NODE_HEIGHT + MARGIN;
    StringBuilder svg =
        new StringBuilder("<svg width=\"%s\" height=\"%s\">\n".formatted(width, height));
    for (Edge edge : edges) {
      Place from = places.get(edge.lemma());
      Place to = places.get(edge.user());
      if (from != null && to != null) {
        svg.append(line(edge, from, to));
      }
    }
    places.forEach((number, place) -> svg.append(node(number, place)));
    return svg.append("</svg>").toString();
  }

  private static String line(Edge edge, Place from, Place to) {
    int x = from.x() + from.width();
    int y = from.y() + NODE_HEIGHT / 2;
    int endY = to.y() + NODE_HEIGHT / 2;
    // A line that skips a column bends, or it would seem to end at the claims that it passes.
    int bend = to.x() - x > GAP ? ROW * 2 / 3 : 0;
    return "<path class=\"edge%s\" data-ends=\"%s %s\" d=\"M%s %sC%s %s %s %s %s %s\"/>\n"
        .formatted(
            edge.used() ? "" : " hint",
            edge.lemma(),
            edge.user(),
            x,
            y,
            x + GAP / 2,
            y + bend,
            to.x() - GAP / 2,
            endY + bend,
            to.x(),
            endY);
  }

  private String node(int number, Place place) {
    Result result = results.get(number - 1);
    String verdict = result.outcome().verdict().word();
    return ("<a class=\"node %s\" href=\"#%s\" data-number=\"%s\"><title>%s: %s</title>"
            + "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"4\"/>"
            + "<text x=\"%s\" y=\"%s\">%s</text></a>\n")
        .formatted(
            verdict,
            Html.anchor(number),
            number,
            Markup.escape(result.claim().name()),
            verdict,
            place.x(),
            place.y(),
            place.width(),
            NODE_HEIGHT,
            place.x() + 8,
            place.y() + 16,
            Markup.escape(label(number)));
  }

  private String label(int number) {
    Result result = results.get(number - 1);
    String name = result.claim().name();
    if (name.codePointCount(0, name.length()) > LONGEST_LABEL) {
      name = name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }
    return Html.mark(result.outcome().verdict()) + " " + name;
  }
}
