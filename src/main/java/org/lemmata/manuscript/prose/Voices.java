package org.lemmata.manuscript.prose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.formula.Commas;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.formula.Piece;

/** Tells the voice of each formula of a sentence from the words before it. */
public final class Voices {
  private static final Pattern DEFINES =
      Pattern.compile("defin(e|es|ed|ing)|denot(e|es|ed|ing)|abbreviate|introduce|introducing");
  private static final Pattern SUPPOSES =
      Pattern.compile(
          "let|letting|put|putting|set|setting|write|writing|suppose|supposing|assume|assuming|fix|take|taking|choose|choosing|substitute|substituting|throughout");
  private static final Pattern QUALIFIES =
      Pattern.compile(
          "if|for|when|whenever|where|wherein|here|with|provided|such|given|case|at|while|satisfying|subject");
  private static final Pattern ASSERTS =
      Pattern.compile(
          "then|have|has|thus|hence|so|therefore|gives?|yields?|obtains?|gets?|follows|holds?|since|because|recall|note|observe|identity|identities|shows?|implies|imply|find|see|deduce|conclude|consequently|moreover|furthermore|becomes|prove|claim");
  private static final Pattern DOUBTS =
      Pattern.compile(
          "solve|solving|solutions?|roots?|equation|conditions?|constraints?|equivalent|equivalently|iff|requires?|needs?|must|exists?|some|unless|whether|suffices|satisf(y|ies)|forces?");

  /** With one of these anywhere in it, a sentence may hold a formula that is meant to be false. */
  private static final Pattern DENIES =
      Pattern.compile(
          "\\b(contradict\\w*|impossible|absurd|false|wrong|incorrect|fails?|cannot|never|not true|would|modulo|mod|iff|and only if|precisely when|exactly when|or|nonsense|mistake|erroneous\\w*|binary|characteristic \\$)( |$)");

  /** How many words before a display a weak cue may stand. */
  private static final int REACH = 3;

  private final Sentence sentence;
  private Voice voice = Voice.ASSERTED;
  private int distance;
  private boolean stated;
  private boolean supposing;
  private Piece.@Nullable Written previous;

  private Voices(Sentence sentence) {
    this.sentence = sentence;
  }

  /** The voice of each formula, in order. */
  public static Map<Piece.Written, Voice> of(Sentence sentence) {
    Voices voices = new Voices(sentence);
    Map<Piece.Written, Voice> all = new LinkedHashMap<>();
    for (Piece piece : sentence.pieces()) {
      if (piece instanceof Piece.Said said) {
        voices.hear(said.word());
      } else if (piece instanceof Piece.Written formula) {
        all.put(formula, voices.voice(formula));
      }
    }
    return all;
  }

  public static boolean denies(Sentence sentence) {
    return DENIES.matcher(sentence.words()).find();
  }

  private void hear(String word) {
    Voice before = voice;
    int since = distance;
    distance = 0;
    if (DEFINES.matcher(word).matches()) {
      voice = Voice.DEFINED;
    } else if (SUPPOSES.matcher(word).matches()) {
      voice = Voice.SUPPOSED;
      supposing = true;
    } else if (QUALIFIES.matcher(word).matches()) {
      voice = stated ? Voice.TRAILING : supposing ? Voice.SUPPOSED : Voice.LEADING;
    } else if (ASSERTS.matcher(word).matches()) {
      // "If we have ..." and "suppose that ... holds" go on supposing.
      voice =
          since < 3
                  && before != Voice.ASSERTED
                  && before != Voice.DOUBTED
                  && word.matches("have|has")
                  && previous == null
              ? before
              : Voice.ASSERTED;
      supposing &= voice != Voice.ASSERTED;
      stated &= !word.matches("then|thus|hence|so|therefore");
    } else if (DOUBTS.matcher(word).matches()) {
      voice = Voice.DOUBTED;
    } else if (word.matches("example|instance|once|last|least|most")
        && since == 0
        && (before == Voice.LEADING || before == Voice.TRAILING)) {
      // "For example" and "at once" put no condition.
      voice = Voice.ASSERTED;
    } else if (word.equals(";")) {
      voice = supposing ? voice : Voice.ASSERTED;
      stated = false;
    } else {
      distance = since + 1;
    }
  }

  private Voice voice(Piece.Written formula) {
    if (!(formula.phrase() instanceof Phrase.Chain chain)) {
      distance++;
      return voice;
    }
    Optional<Display> display = sentence.displayOf(formula).filter(found -> !found.inline());
    boolean bound = isBound(chain);
    boolean beside =
        previous != null && display.isPresent() && display.equals(sentence.displayOf(previous));
    boolean qualifier = voice == Voice.LEADING || voice == Voice.TRAILING;
    boolean follows =
        previous != null && distance > 0 && !(beside && previous.row() == formula.row() && bound);
    boolean naming =
        chain.relations().equals(List.of("="))
            && Commas.isName(chain.members().get(0).factorList().get(0));
    if (stated
        && (formula.aside()
            || (beside && bound && previous != null && previous.row() == formula.row()))) {
      distance = 1;
      previous = formula;
      return Voice.TRAILING;
    } else if (display.isPresent()
        && qualifier
        && !beside
        && sentence
            .pieces()
            .get(sentence.pieces().indexOf(formula) - 1)
            .equals(new Piece.Said(","))) {
      voice = Voice.ASSERTED;
    } else if (display.isPresent() && voice == Voice.LEADING && (follows || distance > REACH)) {
      voice = Voice.ASSERTED;
    } else if (display.isPresent()
        && voice == Voice.TRAILING
        && (distance > REACH || (follows && !bound && (beside || !naming)))) {
      voice = Voice.ASSERTED;
    } else if (qualifier
        && follows
        && !bound
        && (!naming || isLast(formula))
        && endsInComma(formula)
        && !chain.relations().contains("!=")
        && sentence.displays().stream()
            .noneMatch(later -> !later.inline() && later.start() > formula.at())) {
      voice = Voice.ASSERTED;
    } else if (voice == Voice.DOUBTED && distance > 2 * REACH) {
      voice = Voice.ASSERTED;
    }
    stated |=
        voice == Voice.ASSERTED
            || voice == Voice.DEFINED
            || display.isPresent()
            || (voice == Voice.SUPPOSED
                && naming
                && chain.members().get(0) instanceof Phrase.Product);
    distance = 1;
    previous = formula;
    return voice;
  }

  private boolean endsInComma(Piece.Written formula) {
    int at = sentence.pieces().indexOf(formula);
    return !(sentence.pieces().get(at - 1) instanceof Piece.Said said)
        || said.word().matches("[,:]");
  }

  private boolean isLast(Piece.Written formula) {
    return voice == Voice.LEADING
        && sentence.pieces().indexOf(formula) == sentence.pieces().size() - 1;
  }

  /** Whether it only confines some letters, as {@code 0 <= i < k} and {@code n = 1, 2, ...} do. */
  public static boolean isBound(Phrase.Chain chain) {
    if (chain.relations().isEmpty() || chain.members().get(0).equals(Phrase.blank())) {
      return false;
    } else if (chain.relations().contains("=")) {
      return chain.members().size() == 2
          && isNames(chain.members().get(0))
          && chain.members().get(1).listing().size() > 1;
    }
    boolean small =
        chain.members().stream()
            .allMatch(member -> member.listing().stream().allMatch(item -> item.all().size() <= 9));
    return chain.members().stream().anyMatch(Voices::isNames)
        && (small || chain.relations().contains("in"));
  }

  private static boolean isNames(Phrase phrase) {
    Phrase inner =
        phrase instanceof Phrase.Group group && group.open().equals("|")
            ? Phrase.listed(group.items())
            : phrase;
    List<Phrase> parts = inner instanceof Phrase.Sum sum ? sum.terms() : inner.listing();
    return parts.stream().allMatch(part -> Commas.isName(part) || part instanceof Phrase.Dots);
  }
}
