package org.lemmata.edit.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lemmata.edit.change.Edit;
import org.lemmata.edit.change.Site;
import org.lemmata.edit.change.SmallEdits;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

/** The small edits of a claim that are worth trying: those that do not follow from it by form. */
public final class Mutants {
  private Mutants() {}

  /**
   * Each own hypothesis dropped, unless it introduces a name, and then the other edits in reading
   * order.
   */
  public static List<Edit> of(Claim claim) {
    List<Edit> edits = new ArrayList<>();
    for (int i = claim.supposed().size(); i < claim.givens().size(); i++) {
      if (claim.givens().get(i) instanceof Given.Hypothesis given
          && Trees.introduced(given.statement()).isEmpty()) {
        edits.add(new Edit.Drop(i));
      }
    }
    Site.of(claim).stream()
        .flatMap(site -> SmallEdits.at(site).stream())
        .filter(Mutants::isNews)
        .forEach(edits::add);
    return edits;
  }

  /** Only a conclusion that says more or other things is news, and a hypothesis that asks less. */
  private static boolean isNews(Edit.Replace edit) {
    if (edit.kind() != Edit.Kind.RELATION) {
      return true;
    } else if (edit.replacement() instanceof Expr.Apply twin) {
      return !(edit.site().isAsserted() && twin.builtin() == Builtin.PSD);
    }
    List<Expr.Relation> before = ((Expr.Chain) edit.site().node()).relations();
    List<Expr.Relation> after = ((Expr.Chain) edit.replacement()).relations();
    boolean weaker =
        IntStream.range(0, before.size()).anyMatch(i -> implies(before.get(i), after.get(i)));
    return edit.part() == Site.Part.HYPOTHESIS ? weaker : !(weaker && edit.site().isAsserted());
  }

  private static boolean implies(Expr.Relation strong, Expr.Relation weak) {
    return switch (strong) {
      case EQUAL -> weak == Expr.Relation.AT_MOST || weak == Expr.Relation.AT_LEAST;
      case LESS -> weak == Expr.Relation.AT_MOST;
      case GREATER -> weak == Expr.Relation.AT_LEAST;
      default -> false;
    };
  }

  /** The hypothesis that an edit changes or drops. */
  static Optional<Expr> hypothesisOf(Edit edit, Claim claim) {
    if (edit instanceof Edit.Drop drop) {
      return Optional.of(drop.dropped(claim));
    }
    return (edit instanceof Edit.Replace replace && edit.part() == Site.Part.HYPOTHESIS)
        ? replace.site().upwards().map(Site::node).reduce((inner, outer) -> outer)
        : Optional.empty();
  }

  /** What an author learns from a mutant that holds; hedged unless it is proved outright. */
  static String meaning(Edit edit, Outcome outcome) {
    boolean sure = outcome.verdict() == VerdictKind.PROVED && outcome.assumes().isEmpty();
    if (edit instanceof Edit.Drop) {
      return sure ? "it is not needed" : "it may not be needed";
    } else if (edit.part() == Site.Part.HYPOTHESIS) {
      return sure ? "the claim holds at further points" : "the claim may hold at further points";
    } else if (edit instanceof Edit.Replace replace && replace.site().isAsserted()) {
      return sure ? "this relation holds too" : "this relation may hold too";
    }
    return sure ? "the claim does not pin this down" : "the claim may not pin this down";
  }
}
