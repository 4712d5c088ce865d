package org.lemmata.manuscript.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.formula.Commas;
import org.lemmata.manuscript.formula.Layout;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.formula.Piece;
import org.lemmata.manuscript.prose.Adjectives;
import org.lemmata.manuscript.prose.Display;
import org.lemmata.manuscript.prose.Passage;
import org.lemmata.manuscript.prose.Sentence;
import org.lemmata.manuscript.prose.Voice;
import org.lemmata.manuscript.prose.Voices;
import org.lemmata.tree.Definition;

/** Goes through the sentences once, and notes what each defines, supposes and asserts. */
public final class Survey {
  /** How far apart, in characters, the equations of one definition may stand. */
  private static final int NEARBY = 1_200;

  private static final Pattern STANDING =
      Pattern.compile(
          "\\b(throughout(?= (,|we|this|the (paper|proof|rest)|\\$|let|assume|suppose)|$)|always|from now on|henceforth|in (this paper|this note|what follows|the sequel))\\b");
  private static final Pattern SCRIPT_PARAMETER = Pattern.compile("#([1-9])");

  private final Glossary glossary = new Glossary();
  private final List<Utterance> utterances = new ArrayList<>();
  private final Predicate<String> isFunctionWord;
  private final Position start;
  private @Nullable Phrase lastMember;
  private @Nullable Utterance last;

  /**
   * @param isFunctionWord whether a word, such as {@code sin}, has a meaning that no text changes
   */
  public Survey(
      List<Sentence> sentences, Predicate<String> isFunctionWord, Map<Definition, Integer> given) {
    this.isFunctionWord = isFunctionWord;
    this.start = new Position(-1, sentences.get(0));
    StandardNotation.addUsual(glossary, start);
    given.forEach(this::addFromScript);
    sentences.forEach(this::read);
  }

  public Glossary glossary() {
    return glossary;
  }

  public List<Utterance> utterances() {
    return utterances;
  }

  /** Without a {@code tex} string, its arguments may stand in brackets or as indices. */
  private void addFromScript(Definition definition, int from) {
    List<Phrase> all =
        definition.parameters().stream()
            .<Phrase>map(parameter -> new Phrase.Letter(parameter.name()))
            .toList();
    String name = definition.spelling();
    String letter =
        Layout.phrase("\\" + name)
            .filter(Phrase.Letter.class::isInstance)
            .flatMap(Head::of)
            .map(Head::name)
            .orElse(name);
    List<Head> heads = new ArrayList<>();
    String tex = definition.tex();
    if (tex != null) {
      // Numbers that no notation holds stand in for the parameters.
      Layout.phrase(SCRIPT_PARAMETER.matcher(tex).replaceAll("{9999$1}"))
          .flatMap(Head::of)
          .ifPresent(
              head ->
                  heads.add(
                      new Head(
                          head.name(),
                          named(head.sub(), all),
                          named(head.sup(), all),
                          named(head.arguments(), all),
                          0)));
    }
    for (int indices = 0; tex == null && indices <= all.size(); indices++) {
      heads.add(
          new Head(
              letter, all.subList(0, indices), List.of(), all.subList(indices, all.size()), 0));
    }
    Reach reach =
        new Reach(start, Voice.DEFINED, start.passage().within(), from, Integer.MAX_VALUE);
    heads.forEach(
        head ->
            glossary.add(
                new Notation(
                    new Notation.Equation(head, List.of(), start),
                    Notation.Origin.SCRIPT,
                    reach,
                    false,
                    definition)));
  }

  private static List<Phrase> named(List<Phrase> slots, List<Phrase> parameters) {
    return slots.stream()
        .map(
            slot ->
                slot instanceof Phrase.Numeral n && n.digits().matches("9999[1-9]")
                    ? parameters.get(n.digits().charAt(4) - '1')
                    : slot)
        .toList();
  }

  private void read(Sentence sentence) {
    StandardNotation.addAnnounced(glossary, sentence);
    Map<Piece.Written, Voice> voices = Voices.of(sentence);
    int qualified = sentence.start();
    boolean trailed = false;
    for (int i = 0; i < sentence.pieces().size(); i++) {
      if (!(sentence.pieces().get(i) instanceof Piece.Written piece)) {
        glossary.hear(((Piece.Said) sentence.pieces().get(i)).word());
        continue;
      }
      Voice voice = voices.getOrDefault(piece, Voice.ASSERTED);
      Optional<Display> display = sentence.displayOf(piece);
      if (trailed && voice != Voice.TRAILING && piece.phrase() instanceof Phrase.Chain) {
        qualified = piece.at();
      }
      trailed = piece.phrase() instanceof Phrase.Chain ? voice == Voice.TRAILING : trailed;
      Position position = new Position(piece.at(), sentence);
      boolean displayed = display.filter(found -> !found.inline()).isPresent();
      Reach reach = reach(position, voice, qualified, displayed);
      describe(piece.phrase(), Adjectives.of(sentence.pieces(), i), reach);
      Piece.Written written = displayed ? continued(piece) : piece;
      boolean continues = !written.equals(piece);
      Optional<Notation> defined =
          written.phrase() instanceof Phrase.Chain chain && !continues
              ? define(chain, reach, displayed)
              : Optional.empty();
      if (defined.isEmpty()
          && written.phrase() instanceof Phrase.Chain chain
          && isCondition(chain, reach)) {
        glossary.add(new Premise(chain, reach));
      }
      if (display.isPresent()) {
        boolean restates =
            defined
                .filter(notation -> notation.restates() || isShadowing(notation, position))
                .isPresent();
        last =
            new Utterance(
                written,
                position,
                display.get(),
                continues && last != null ? Voice.ASSERTED : voice,
                defined.isPresent(),
                restates);
        utterances.add(last);
      }
      if (displayed && voice != Voice.TRAILING) {
        lastMember =
            written.phrase() instanceof Phrase.Chain chain
                ? chain.members().get(chain.members().size() - 1)
                : written.phrase();
      }
    }
  }

  /** A definition of what a script defines too, or of a standard name, can be held against that. */
  private boolean isShadowing(Notation notation, Position position) {
    return glossary.meanings(notation.head().name(), position).stream()
        .anyMatch(
            other ->
                other.origin() != Notation.Origin.TEXT
                    && other.head().sub().size() == notation.head().sub().size());
  }

  /** A formula that starts with a relation goes on from the one before. */
  private Piece.Written continued(Piece.Written written) {
    if (lastMember != null
        && written.phrase() instanceof Phrase.Chain chain
        && chain.members().get(0).equals(Phrase.blank())) {
      List<Phrase> members = new ArrayList<>(chain.members());
      members.set(0, lastMember);
      return new Piece.Written(
          new Phrase.Chain(members, chain.relations(), chain.modulus()),
          written.at(),
          written.offsets(),
          written.aside(),
          written.row());
    }
    return written;
  }

  private static Reach reach(Position position, Voice voice, int qualified, boolean displayed) {
    Passage sentence = position.passage();
    String words = voice == Voice.ASSERTED ? "" : position.sentence().words();
    if (STANDING.matcher(words).find()) {
      Passage all =
          words.contains("section")
              ? sentence.within(Passage.Kind.SECTION)
              : words.contains("proof") ? sentence.setting() : sentence.within();
      return new Reach(position, voice, all, position.at(), Integer.MAX_VALUE);
    } else if (voice == Voice.TRAILING) {
      return new Reach(
          position, voice, sentence, qualified, displayed ? position.at() : Integer.MAX_VALUE);
    }
    if (voice == Voice.LEADING && !sentence.isStated() && words.matches(".*\\$ (, )?or \\$.*")) {
      // Of several cases, none goes on holding.
      return new Reach(position, voice, sentence, position.at(), Integer.MAX_VALUE);
    }
    boolean passing =
        (voice == Voice.LEADING && !sentence.isStated())
            || (voice == Voice.ASSERTED && sentence.setting().kind() == Passage.Kind.SECTION)
            || voice == Voice.DOUBTED;
    return new Reach(
        position,
        voice,
        passing ? sentence.within(Passage.Kind.PARAGRAPH) : sentence.setting(),
        position.at(),
        Integer.MAX_VALUE);
  }

  /** Of what the text asserts, only a bound is used: anything more might be the claim in hand. */
  private static boolean isCondition(Phrase.Chain chain, Reach reach) {
    // A longer equation is more likely an identity that is quoted than a constraint.
    boolean small =
        chain.all().size() <= 25
            && chain.all().stream()
                .noneMatch(
                    part ->
                        part instanceof Phrase.Factorial
                            || part instanceof Phrase.Dots
                            || part.isWord("sum")
                            || part.isWord("int"));
    return (reach.isStipulated()
            && (small || Voices.isBound(chain) || !chain.relations().contains("=")))
        || (reach.voice() == Voice.ASSERTED
            && Voices.isBound(chain)
            && !reach.origin().passage().isStated());
  }

  private void describe(Phrase phrase, Set<String> adjectives, Reach reach) {
    List<Phrase> subjects = Adjectives.subjects(phrase);
    if (reach.voice() == Voice.DOUBTED
        || (reach.voice() == Voice.ASSERTED && reach.origin().passage().isStated())) {
      return;
    }
    for (String adjective : adjectives.stream().sorted().toList()) {
      List<Phrase> each =
          adjective.matches("distinct|coprime")
              ? List.of(Phrase.listed(subjects))
              : adjective.equals(Adjectives.OBJECT)
                  ? subjects.stream()
                      .limit(phrase instanceof Phrase.Chain ? 1 : subjects.size())
                      .toList()
                  : subjects;
      each.forEach(
          subject ->
              glossary.add(
                  new Premise(Phrase.Chain.of(subject, "is", new Phrase.Word(adjective)), reach)));
    }
  }

  /** The meaning that the chain gives its first member, or with {@code =:} its last. */
  private Optional<Notation> define(Phrase.Chain chain, Reach reach, boolean displayed) {
    List<Phrase> members = new ArrayList<>(chain.members());
    int equal =
        (int) chain.relations().stream().takeWhile(relation -> relation.matches("=|:=|=:")).count();
    if (equal == 0 || chain.modulus() != null || Voices.isBound(chain)) {
      return Optional.empty();
    }
    boolean marked =
        chain.relations().get(0).equals(":=") || chain.relations().get(equal - 1).equals("=:");
    members.subList(equal + 1, members.size()).clear();
    if (chain.relations().get(equal - 1).equals("=:")) {
      Collections.reverse(members);
    } else if (displayed && equal > 1 && Head.of(members.get(0)).isEmpty()) {
      // In `det(...) = p(x) = ...` the name stands in the middle; the links are claims all the
      // same.
      members.stream()
          .filter(member -> isNew(member, reach.origin()))
          .findFirst()
          .ifPresent(
              name ->
                  define(
                      name,
                      members.stream().filter(member -> !member.equals(name)).toList(),
                      reach,
                      false));
      return Optional.empty();
    }
    List<Phrase> values = members.subList(1, members.size());
    // In `a = b = 1` each letter has the last value.
    for (int i = 0;
        i + 1 < values.size() && !displayed && values.get(values.size() - 1).letters().isEmpty();
        i++) {
      define(values.get(i), values.subList(values.size() - 1, values.size()), reach, marked);
    }
    return define(
        members.get(0),
        values.size() > 1 && !displayed && Head.of(values.get(0)).isPresent()
            ? values.subList(values.size() - 1, values.size())
            : values,
        reach,
        marked);
  }

  private boolean isNew(Phrase phrase, Position position) {
    return Head.of(phrase)
        .filter(
            head -> !head.slots().isEmpty() && glossary.meanings(head.name(), position).isEmpty())
        .isPresent();
  }

  private Optional<Notation> define(Phrase left, List<Phrase> values, Reach reach, boolean marked) {
    List<Phrase> names = left.inParentheses().orElse(List.of());
    List<Phrase> entries = values.get(0).inParentheses().orElse(List.of());
    List<Phrase> factors = left.factorList();
    if (names.size() > 1
        && names.size() == entries.size()
        && names.stream().allMatch(Commas::isName)) {
      return IntStream.range(0, names.size())
          .mapToObj(i -> define(names.get(i), List.of(entries.get(i)), reach, true))
          .flatMap(Optional::stream)
          .toList()
          .stream()
          .findFirst();
    } else if (factors.size() == 3
        && factors.get(0) instanceof Phrase.Numeral
        && reach.isStipulated()
        && factors
            .get(2)
            .inParentheses()
            .filter(items -> items.stream().allMatch(Phrase.Letter.class::isInstance))
            .isPresent()) {
      // `2f(x) = ...` spares a fraction.
      return define(
          Phrase.product(factors.subList(1, 3)),
          List.of(new Phrase.Stack("frac", values.get(0), factors.get(0))),
          reach,
          true);
    }
    Head head = Head.of(left).filter(found -> !isFunctionWord.test(found.name())).orElse(null);
    if (head == null
        || isCircular(head, values.get(0))
        || (head.name().equals("π") && head.slots().isEmpty())
        || isOfKnownFunction(head, reach)) {
      return Optional.empty();
    }
    Position position = reach.origin();
    Notation.Equation equation = new Notation.Equation(head, List.copyOf(values), position);
    List<Notation> earlier =
        glossary.meanings(head.name(), position).stream()
            .filter(
                known ->
                    known.origin() != Notation.Origin.USUAL
                        && known.head().sub().size() == head.sub().size()
                        && known.head().slots().isEmpty() == head.slots().isEmpty())
            .toList();
    for (Notation known : earlier) {
      if (completes(known, equation)) {
        known.add(equation);
        return Optional.of(known);
      }
    }
    boolean restates =
        !marked
            && (!reach.isStipulated()
                || (equation.generality() == 0
                    && !head.slots().isEmpty()
                    && reach.voice() == Voice.TRAILING))
            && earlier.stream()
                .anyMatch(
                    known ->
                        head.slots().isEmpty()
                            ? known.reach().holdsAt(position)
                            : known.principal().generality() > 0 || known.head().equals(head));
    Notation notation = new Notation(equation, Notation.Origin.TEXT, reach, restates, null);
    // What a theorem says of a name is no new meaning for it.
    if (!restates || !position.passage().isStated()) {
      glossary.add(notation);
    }
    return Optional.of(notation);
  }

  /** Whether it is the derivative of a function in sight, or a value of Gamma or zeta. */
  private boolean isOfKnownFunction(Head head, Reach reach) {
    String name = head.name().replace("_prime", "");
    return !head.arguments().isEmpty()
        && head.sub().isEmpty()
        && !reach.isStipulated()
        && (name.matches("Gamma|ζ")
            || (!name.equals(head.name())
                && glossary.meanings(name, reach.origin()).stream()
                    .anyMatch(
                        known ->
                            known.origin() == Notation.Origin.TEXT
                                && !known.head().arguments().isEmpty())));
  }

  /** {@code x = x^2 - 1} defines nothing, nor does {@code a(b + 1) = ab + a}. */
  private static boolean isCircular(Head head, Phrase value) {
    long uses = value.all().stream().filter(part -> part.isLetter(head.name())).count();
    long indexed =
        value.all().stream()
            .filter(
                part ->
                    part instanceof Phrase.Scripted s
                        && s.base().isLetter(head.name())
                        && !s.sub().isEmpty())
            .count();
    long applied = 0;
    for (Phrase part : value.all()) {
      for (int i = 0; part instanceof Phrase.Product && i + 1 < part.parts().size(); i++) {
        applied +=
            part.parts().get(i).isLetter(head.name())
                    && part.parts().get(i + 1).inParentheses().isPresent()
                ? 1
                : 0;
      }
    }
    return head.sub().isEmpty()
        && head.sup().isEmpty()
        && uses > indexed + (head.arguments().isEmpty() ? 0 : applied);
  }

  /** Whether the equation is one more case of a definition that stands just before it. */
  private static boolean completes(Notation known, Notation.Equation equation) {
    Position previous = known.equations().get(known.equations().size() - 1).position();
    if (known.origin() != Notation.Origin.TEXT
        || !known.head().hasShapeOf(equation.head())
        || equation.head().slots().isEmpty()
        || known.equations().size() > 20
        || equation.position().at() - previous.at() > NEARBY
        || known.equations().stream().anyMatch(old -> old.head().equals(equation.head()))) {
      return false;
    }
    long generality = known.principal().generality();
    boolean together = previous.sentence().start() == equation.position().sentence().start();
    if (equation.generality() > generality) {
      return equation.isRecursive() || (together && known.reach().isStipulated());
    } else if (equation.generality() < generality) {
      return known.isRecursive() && (together || known.equations().size() == 1);
    }
    boolean fixed = equation.head().slots().stream().anyMatch(slot -> slot.letters().isEmpty());
    return fixed
        ? !known.isRecursive()
        : together
            && (equation.isRecursive()
                || !Collections.disjoint(
                    equation.head().slots().get(0).letters(),
                    known.principal().values().get(0).letters()));
  }
}
