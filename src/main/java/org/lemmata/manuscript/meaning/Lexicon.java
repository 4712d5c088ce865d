package org.lemmata.manuscript.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.context.Glossary;
import org.lemmata.manuscript.context.Head;
import org.lemmata.manuscript.context.Notation;
import org.lemmata.manuscript.context.Position;
import org.lemmata.manuscript.context.Reach;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.prose.Adjectives;
import org.lemmata.manuscript.prose.Voice;
import org.lemmata.syntax.Parser;

/**
 * Gives a name the meaning that it has at one position: a variable, an abbreviation or a function.
 */
final class Lexicon {
  /** A name's value, and whether the bracket after it was its arguments. */
  record Use(Sense sense, boolean tookArguments) {}

  private static final int MOST_MEANINGS = 3;
  private static final Set<String> RESERVED =
      Stream.concat(
              Parser.reservedWords().stream(),
              Stream.of("I pi inf sum prod cases mod root sqrt diff limit".split(" ")))
          .collect(Collectors.toSet());

  private final Interpreter reader;

  /** The abbreviations that are being read, with where each was given. */
  private final Map<String, Integer> expanding = new LinkedHashMap<>();

  /** The functions whose unwritten arguments are being read. */
  final Set<String> supplyingTo = new HashSet<>();

  /** The abbreviations that could not be read, by where they were given. */
  private final Map<Integer, Unclear> unread = new HashMap<>();

  /**
   * The numbers that the formula writes for parameters, as {@code g_6} does for the k of {@code
   * g_k}.
   */
  final Map<String, Sense> shownIndices = new HashMap<>();

  private boolean inExponential;
  private @Nullable Phrase supplying;

  Lexicon(Interpreter reader) {
    this.reader = reader;
  }

  /** A name of the manuscript, changed only where a script could not use it. */
  static String spelled(String name) {
    return RESERVED.contains(name) || (name.length() > 1 && NamedFunctions.isCalled(name))
        ? name + "_"
        : name;
  }

  <T> T inExponential(Supplier<T> reading) {
    boolean outer = inExponential;
    inExponential = true;
    try {
      return reading.get();
    } finally {
      inExponential = outer;
    }
  }

  /**
   * A letter that is an argument. It is a quantity, and no function with its own arguments left
   * out.
   */
  Sense supplied(Phrase letter) {
    supplying = letter;
    Sense shown =
        letter instanceof Phrase.Letter named && !reader.bound.containsKey(named.name())
            ? shownIndices.get(named.name())
            : null;
    try {
      if (shown != null && reader.choices.otherwise("an index fixes its letter")) {
        return shown;
      }
      return reader.value(letter);
    } finally {
      supplying = null;
    }
  }

  boolean isSupplying(String name) {
    return supplying != null && supplying.isLetter(name);
  }

  private Glossary glossary() {
    return reader.transcriber.glossary();
  }

  private List<Notation> meanings(String name) {
    if (reader.isStandard || reader.bound.containsKey(name)) {
      return List.of();
    }
    Notation.Equation own = reader.defining;
    // Inside its own definition, a name calls itself.
    boolean itself = own != null && own.head().name().equals(name) && own.isRecursive();
    Position from =
        own != null && itself
            ? new Position(own.position().at() + 1, own.position().sentence())
            : reader.position;
    List<Notation> all = new ArrayList<>(glossary().meanings(name, from));
    if (own != null && itself) {
      all.sort(
          Comparator.comparing(
              notation ->
                  notation.equations().stream()
                      .noneMatch(equation -> equation.position().at() == own.position().at())));
    }
    return all;
  }

  /**
   * @param group what stands in round brackets after the name; empty if nothing does
   */
  Use use(Head head, List<Phrase> group, boolean isWord) {
    List<Supplier<Use>> ways = new ArrayList<>();
    List<Notation> meanings = new ArrayList<>(meanings(head.primed()));
    Applications applications = new Applications(reader, head, group);
    boolean bare = head.sub().isEmpty() && group.isEmpty();
    meanings.sort(Comparator.comparing(notation -> !applications.isWrittenAs(notation)));
    applications.promoteApplied(meanings);
    meanings.forEach(notation -> applications.ways(notation, false, ways));
    if (head.primes() > 0 || head.sup().size() == 1) {
      meanings(head.name()).forEach(notation -> applications.ways(notation, true, ways));
    }
    ways.subList(Math.min(ways.size(), MOST_MEANINGS), ways.size()).clear();
    Supplier<Use> plain = () -> plain(head, group, isWord, meanings);
    boolean established =
        meanings.stream()
            .anyMatch(
                notation ->
                    notation.origin() != Notation.Origin.USUAL
                        && !notation.head().slots().isEmpty());
    boolean abbreviated =
        head.sub().isEmpty()
            && meanings.stream()
                .anyMatch(
                    notation ->
                        notation.head().slots().isEmpty()
                            && notation.reach().holdsAt(reader.position)
                            && notation.origin() != Notation.Origin.USUAL);
    boolean maybeFactor =
        head.sub().isEmpty() && group.size() == 1 && group.get(0) instanceof Phrase.Sum && !isWord;
    if (ways.isEmpty()
        || bare
        || abbreviated
        || (maybeFactor
            && !established
            && head.name().length() == 1
            && head.name().charAt(0) < 128)) {
      ways.add(
          bare
                  && !abbreviated
                  && applications.isOnlyAFunction(meanings)
                  && !isIntroduced(head.name())
              ? ways.size()
              : 0,
          plain);
    } else if (maybeFactor
        || !established
        || (head.sub().stream().allMatch(Phrase.Numeral.class::isInstance) && group.isEmpty())) {
      ways.add(plain);
    }
    int first =
        reader.choices.pick(
            "meaning of " + head.primed() + head.sub().size() + "/" + group.size(), ways.size());
    Unclear reason = null;
    for (Supplier<Use> way : ways.subList(first, ways.size())) {
      try {
        return way.get();
      } catch (Unclear unclear) {
        reason = reason == null ? unclear : reason;
      }
    }
    throw Objects.requireNonNull(reason);
  }

  private boolean isIntroduced(String letter) {
    return !glossary().conditions(letter, reader.position, false).isEmpty();
  }

  /** Whether the text gives it a range, as it would no function. */
  private boolean isNumber(Head head) {
    Phrase letter = new Phrase.Letter(head.name());
    Phrase written =
        head.sub().isEmpty() ? letter : new Phrase.Scripted(letter, head.sub(), List.of(), 0);
    return glossary().conditions(head.name(), reader.position, false).stream()
        .anyMatch(
            premise ->
                !premise
                        .adjective()
                        .matches("new|object|positive|nonnegative|real|complex|even|odd")
                    && !premise.condition().relations().contains("in")
                    && Adjectives.subjects(premise.condition()).contains(written));
  }

  /** The name as no function that is known. */
  private Use plain(Head head, List<Phrase> group, boolean isWord, List<Notation> meanings) {
    String name = head.primed();
    if (isWord && meanings.isEmpty()) {
      throw new Unclear("`" + name + "` is not defined; `% lemmata: def` can define it");
    } else if (head.sup().size() == 1
        && (head.sup().get(0) instanceof Phrase.Word mark
            ? !mark.name().equals("circ")
            : head.sup()
                .get(0)
                .inParentheses()
                .filter(items -> !(items.get(0) instanceof Phrase.Sum))
                .isPresent())) {
      throw new Unclear("the superscript of `" + name + "` is not understood");
    }
    boolean known =
        reader.bound.containsKey(name)
            || meanings.stream()
                .anyMatch(
                    notation ->
                        notation.head().slots().isEmpty()
                            && notation.origin() != Notation.Origin.USUAL);
    boolean looksApplied =
        group.size() > 1
            || (group.size() == 1
                && head.sup().isEmpty()
                && !(known && head.sub().isEmpty())
                && !isNumber(head)
                && !name.equals("π")
                && isApplied(name, group.get(0)));
    if (looksApplied
        || (name.equals("π") && group.size() == 1 && group.get(0) instanceof Phrase.Letter)) {
      if (name.matches("O|o|Theta|Omega|calO")) {
        throw new Unclear("an order of growth is no value");
      }
      return new Use(reader.raised(unknown(head, group), head.sup()), true);
    } else if (head.sub().isEmpty()) {
      return new Use(reader.raised(letter(name, meanings), head.sup()), false);
    } else if (name.equals("I") && head.sub().size() == 1) {
      reader.usage.guesses.add("`I` with an index is taken for an identity matrix");
      if (reader.choices.otherwise("identity") != glossary().says("identity")
          && glossary().says("matrix")) {
        return new Use(
            reader.raised(Sense.call("identity", reader.integer(head.sub().get(0))), head.sup()),
            false);
      }
    } else if (name.equals("delta") && MatrixForms.apart(head.sub(), 2).size() == 2) {
      reader.usage.fromText.add("delta");
      Sense equal =
          Sense.joined(
              "=", MatrixForms.apart(head.sub(), 2).stream().map(reader::integer).toList());
      return new Use(
          Sense.call(
              "cases",
              Sense.of(equal, ":", Sense.ONE),
              Sense.of(Sense.call("else"), ":", Sense.ZERO)),
          false);
    }
    Sense whole = known ? letter(name, meanings) : Sense.ZERO;
    return new Use(
        reader.raised(
            whole.isMatrix()
                ? MatrixForms.entry(whole, head.sub(), reader)
                : unknown(head, List.of()),
            head.sup()),
        false);
  }

  /** {@code f(x)} is a value and {@code n(n+1)} a product; between the two, the letter decides. */
  private boolean isApplied(String name, Phrase argument) {
    boolean functional = name.matches("[fgFGPOo]|phi|psi|Phi|Psi|Theta|Omega|cal.|bb.");
    boolean simple = !(argument instanceof Phrase.Sum) && !(argument instanceof Phrase.Stack);
    return !argument.letters().contains(name)
        && (functional || simple)
            != (!name.matches("[Oo]")
                && (functional != simple)
                && reader.choices.otherwise("brackets after " + name));
  }

  /** A quantity that the text does not define is read as a number about which nothing is known. */
  private Sense unknown(Head head, List<Phrase> group) {
    List<Phrase> slots = Stream.concat(head.sub().stream(), group.stream()).toList();
    Phrase written =
        new Phrase.Scripted(new Phrase.Letter(head.name()), head.sub(), List.of(), head.primes());
    String name = head.primed();
    List<Sense> indices = reader.values(slots);
    boolean isTerm = group.isEmpty() && slots.size() == 1 && reader.defining == null;
    if (isTerm && reader.usage.sequences.contains(name)) {
      reader.usage.needsInteger(indices.get(0));
      reader.usage.guesses.add(
          "`" + name + "` is not defined, so each of its values is taken for any number");
      return new Sense(
          Sense.Form.ENTRY,
          "",
          List.of(variable(name, new Phrase.Letter(name), name), indices.get(0)),
          false);
    }
    if (indices.stream()
        .anyMatch(
            index ->
                reader.bound.values().stream()
                    .anyMatch(value -> !Collections.disjoint(value.names(), index.names())))) {
      if (isTerm
          && spelled(name).equals(name)
          && meanings(name).stream().allMatch(known -> known.origin() == Notation.Origin.USUAL)) {
        reader.usage.wantedSequences.add(name);
      }
      throw new Unclear("`" + name + "` is not defined; `% lemmata: def` can define it");
    }
    String label =
        indices.stream()
            .map(
                index ->
                    index
                        .toString()
                        .replace("+", "p")
                        .replace("-", "m")
                        .replace("/", "d")
                        .replace("^", "e")
                        .replaceAll("[^\\p{L}0-9]", ""))
            .collect(Collectors.joining("_"));
    if (!group.isEmpty() || !slots.stream().allMatch(slot -> slot.letters().isEmpty())) {
      reader.usage.guesses.add(
          "`" + name + "` is not defined, so each of its values is taken for any number");
    }
    Phrase whole =
        group.isEmpty()
            ? written
            : new Phrase.Product(List.of(written, new Phrase.Group("(", ")", group)));
    return variable(name + (group.isEmpty() ? "_" : "_at_") + label, whole, head.name());
  }

  private Sense variable(String name, Phrase written, String letter) {
    if ((letter.length() > 2 && letter.matches("bb[A-Z]|bf[CNQRZ]|cal.|frak."))
        || (!reader.isStandard
            && glossary()
                .conditions(letter, reader.position, Character.isUpperCase(letter.charAt(0)))
                .stream()
                .limit(4)
                .anyMatch(
                    premise ->
                        premise.adjective().equals(Adjectives.OBJECT)
                            && premise.condition().members().get(0).equals(written)))) {
      throw new Unclear("`" + letter + "` does not stand for a number");
    }
    reader.usage.variables.putIfAbsent(spelled(name), written);
    return Sense.name(spelled(name));
  }

  private Sense letter(String name, List<Notation> meanings) {
    Sense bound = reader.bound.get(name);
    if (bound != null) {
      return bound;
    } else if (name.equals("π") || name.equals("rmi")) {
      return Sense.call(name.equals("π") ? "pi" : "I");
    }
    List<Notation> values =
        reader.usage.freed.contains(name)
            ? List.of()
            : meanings.stream()
                .filter(
                    notation ->
                        notation.head().slots().isEmpty()
                            && notation.definition() == null
                            && isInReach(notation))
                .limit(2)
                .toList();
    if (name.equals("i")
        && values.isEmpty()
        && !reader.isStandard
        && !reader.usage.freed.contains(name)
        && (inExponential || glossary().says("complex"))
        && (inExponential && !isIntroduced(name)) != reader.choices.otherwise("imaginary unit")) {
      reader.usage.fromText.add(name);
      return Sense.call("I");
    }
    List<@Nullable Notation> ways = new ArrayList<>(values);
    ways.add(values.isEmpty() || isPreferred(values.get(0)) ? Math.min(values.size(), 1) : 0, null);
    for (Notation way :
        ways.subList(reader.choices.pick("value of " + name, ways.size()), ways.size())) {
      if (way == null) {
        break;
      }
      try {
        return abbreviation(name, way, way.principal());
      } catch (Unclear unclear) {
        reader.usage.guesses.add(
            "the definition of `" + name + "` is not read, so it is taken for any number");
      }
    }
    return variable(name, new Phrase.Letter(name), name);
  }

  /**
   * A number that was given to a letter for a while is forgotten with the section, and a proof's
   * letters soon after it.
   */
  private boolean isInReach(Notation notation) {
    Reach reach = notation.reach();
    return reach.holdsAt(reader.position)
        || (reader.defining == null
            && (isNumeric(notation)
                ? reach.lingersAt(reader.position)
                : !reach.isOfAnotherProof(reader.position)));
  }

  private static boolean isNumeric(Notation notation) {
    return notation.principal().values().get(0).all().stream()
        .allMatch(part -> part instanceof Phrase.Numeral || part instanceof Phrase.Sum);
  }

  private boolean isPreferred(Notation notation) {
    if (notation.origin() == Notation.Origin.USUAL) {
      return notation.head().name().equals("e") && !isIntroduced("e");
    }
    return !glossary().isOvertaken(notation, reader.position)
        && (notation.reach().holdsAt(reader.position)
            || (!isNumeric(notation)
                && notation.reach().voice() != Voice.ASSERTED
                && notation.reach().voice() != Voice.LEADING));
  }

  /** A {@code let}, unless its value depends on a bound letter or stands in a definition. */
  Sense abbreviation(String name, Notation notation, Notation.Equation equation) {
    if (expanding.containsKey(name)) {
      // Of `k = 2m` and `m = k/2`, the later one holds.
      String oldest =
          expanding.entrySet().stream()
              .dropWhile(entry -> !entry.getKey().equals(name))
              .min(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      throw new Circle(oldest);
    }
    if (unread.containsKey(equation.position().at())) {
      throw unread.get(equation.position().at());
    }
    Sense known = reader.usage.lets.get(spelled(name));
    if (known != null && reader.bound.isEmpty()) {
      return new Sense(Sense.Form.NAME, spelled(name), List.of(), known.isMatrix());
    }
    Sense value;
    expanding.put(name, equation.position().at());
    try {
      value =
          notation.origin() == Notation.Origin.TEXT
              ? reader.firstClear(equation.values())
              : new Interpreter(
                      reader.transcriber,
                      reader.position,
                      new Choices(),
                      reader.usage,
                      equation,
                      true)
                  .firstClear(equation.values());
    } catch (Unclear unclear) {
      if (reader.bound.isEmpty() && notation.origin() == Notation.Origin.TEXT) {
        unread.put(equation.position().at(), unclear);
      }
      throw unclear;
    } catch (Circle circle) {
      if (reader.defining == null || reader.usage.freed.size() > 20) {
        throw reader.defining == null ? circle : new Unclear("its abbreviations go in a circle");
      }
      reader.usage.freed.add(name);
      throw new Unclear("its abbreviations go in a circle");
    } finally {
      expanding.remove(name);
    }
    if (!(name.equals("e") && notation.origin() == Notation.Origin.USUAL)) {
      reader.usage.fromText.add(name);
      reader.usage.hasIndirectName |=
          value.hasBinder() || notation.origin() == Notation.Origin.ANNOUNCED;
      if (notation.origin() == Notation.Origin.USUAL
          || !(notation.reach().holdsAt(reader.position) || isPreferred(notation))) {
        reader.usage.guesses.add(
            "`" + name + "` is taken in a sense that the text does not give it here");
      }
    }
    boolean local =
        reader.bound.values().stream()
            .anyMatch(bound -> !Collections.disjoint(bound.names(), value.names()));
    if (local
        || reader.defining != null
        || (notation.origin() != Notation.Origin.TEXT && value.form() == Sense.Form.CALL)) {
      return value;
    }
    reader.usage.lets.putIfAbsent(spelled(name), value);
    return new Sense(Sense.Form.NAME, spelled(name), List.of(), value.isMatrix());
  }
}
