package org.lemmata.report.documents;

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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.print.layout.Markup;
import org.lemmata.report.Evidence;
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

  /** A claim in its own column, or in a later one the lane that its lines pass through. */
  private record Slot(int number, int column) {}

  private record Place(int x, int y, int width) {}

  private final List<Result> results;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Integer, Integer> depths = new HashMap<>();

  DependencyGraph(Outline outline) {
    this.results = outline.run().results();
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
      html.append(Evidence.count(alone.size(), "claim")).append("</summary>\n");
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

  /** The slots of an edge from left to right. Without lanes it would pass behind other claims. */
  private List<Slot> route(Edge edge) {
    List<Slot> route = new ArrayList<>(List.of(slot(edge.lemma())));
    for (int column = depth(edge.lemma()) + 1; column < depth(edge.user()); column++) {
      route.add(new Slot(edge.lemma(), column));
    }
    route.add(slot(edge.user()));
    return route;
  }

  private Slot slot(int number) {
    return new Slot(number, depth(number));
  }

  /** A column for each depth; in it, each slot as near to the level of its lemmas as it can be. */
  private Map<Slot, Place> layout(SortedSet<Integer> family, List<Edge> links) {
    Map<Integer, List<Slot>> columns =
        Stream.concat(
                links.stream().flatMap(edge -> route(edge).stream()),
                family.stream().map(this::slot))
            .distinct()
            .collect(Collectors.groupingBy(Slot::column, TreeMap::new, Collectors.toList()));
    Map<Slot, Place> places = new HashMap<>();
    int x = MARGIN;
    for (List<Slot> column : columns.values()) {
      int characters =
          column.stream()
              .filter(this::isClaim)
              .mapToInt(slot -> label(slot.number()).length())
              .max()
              .orElse(0);
      int width = (int) (characters * CHARACTER_WIDTH) + 20;
      int y = MARGIN;
      for (Slot slot :
          column.stream().sorted(Comparator.comparingInt(s -> level(s, places))).toList()) {
        y = Math.max(y, level(slot, places));
        places.put(slot, new Place(x, y, width));
        y += ROW;
      }
      x += width + GAP;
    }
    return places;
  }

  private boolean isClaim(Slot slot) {
    return slot.column() == depth(slot.number());
  }

  /** The mean height of the slots that lead to one. */
  private int level(Slot slot, Map<Slot, Place> places) {
    List<Integer> sources = isClaim(slot) ? lemmas(slot.number()) : List.of(slot.number());
    return (int)
        sources.stream()
            .flatMap(source -> Stream.ofNullable(places.get(new Slot(source, slot.column() - 1))))
            .mapToInt(Place::y)
            .average()
            .orElse(MARGIN);
  }

  private String drawing(SortedSet<Integer> family) {
    List<Edge> links = edges.stream().filter(edge -> family.contains(edge.user())).toList();
    Map<Slot, Place> places = layout(family, links);
    Function<Slot, Place> place = slot -> Objects.requireNonNull(places.get(slot));
    int width = places.values().stream().mapToInt(p -> p.x() + p.width()).max().orElse(0) + MARGIN;
    int height = places.values().stream().mapToInt(Place::y).max().orElse(0) + NODE_HEIGHT + MARGIN;
    StringBuilder svg =
        new StringBuilder("<svg width=\"%s\" height=\"%s\">\n".formatted(width, height));
    links.forEach(edge -> svg.append(line(edge, route(edge).stream().map(place).toList())));
    family.forEach(number -> svg.append(node(number, place.apply(slot(number)))));
    return svg.append("</svg>").toString();
  }

  private static String line(Edge edge, List<Place> route) {
    StringBuilder path = new StringBuilder();
    for (int i = 1; i < route.size(); i++) {
      Place from = route.get(i - 1);
      Place to = route.get(i);
      int x = from.x() + from.width();
      int y = from.y() + NODE_HEIGHT / 2;
      int endY = to.y() + NODE_HEIGHT / 2;
      path.append(i == 1 ? "M" : "L");
      path.append(
          "%s %sC%s %s %s %s %s %s"
              .formatted(x, y, x + GAP / 2, y, to.x() - GAP / 2, endY, to.x(), endY));
    }
    return "<path class=\"edge%s\" data-ends=\"%s %s\" d=\"%s\"/>\n"
        .formatted(edge.used() ? "" : " hint", edge.lemma(), edge.user(), path);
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
