package org.lemmata.edit.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;

/** One small change of a claim, or of a definition that it uses. */
public sealed interface Edit {
  /** In the order in which repairs are preferred. */
  enum Kind {
    SIGN,
    COEFFICIENT,
    EXPONENT,
    INDEX,
    BOUND,
    RELATION,
    NAME,
    OPERATOR,
    FACTOR,
    TERM,
    HYPOTHESIS;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  default Kind kind() {
    return Kind.HYPOTHESIS;
  }

  Claim applyTo(Claim claim);

  default Site.Part part() {
    return Site.Part.HYPOTHESIS;
  }

  record Replace(Kind kind, Site site, Expr replacement) implements Edit {
    @Override
    public Claim applyTo(Claim claim) {
      return new NodeReplacer(site.node(), replacement, part() == Site.Part.DEFINITION).in(claim);
    }

    @Override
    public Site.Part part() {
      return site.part();
    }

    /** The same edit, as a replacement of the parent. */
    Replace widened() {
      return new Replace(kind, site.up(), site.parentWith(replacement));
    }
  }

  /** Drops the hypothesis at this place of the {@code for} list. */
  record Drop(int index) implements Edit {
    @Override
    public Claim applyTo(Claim claim) {
      List<Given> givens = new ArrayList<>(claim.givens());
      givens.remove(index);
      return NodeReplacer.restated(claim, givens, claim.statement(), claim.method());
    }

    public Expr dropped(Claim claim) {
      return ((Given.Hypothesis) claim.givens().get(index)).statement();
    }
  }

  /** Adds a hypothesis at this place of the {@code for} list. */
  record Add(int index, Expr hypothesis) implements Edit {
    @Override
    public Claim applyTo(Claim claim) {
      List<Given> givens = new ArrayList<>(claim.givens());
      givens.add(index, new Given.Hypothesis(hypothesis));
      return NodeReplacer.restated(claim, givens, claim.statement(), claim.method());
    }
  }
}
