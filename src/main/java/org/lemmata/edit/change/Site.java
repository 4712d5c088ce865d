package org.lemmata.edit.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.instance.goal.Exprs;
import org.lemmata.text.Span;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Signature;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;
import org.lemmata.tree.Type;

/**
 * A node with its way up to the root.
 *
 * @param position among the parent's {@link Trees#children}
 */
public record Site(Expr node, @Nullable Site parent, int position, Part part) {
  /** What the root is. */
  public enum Part {
    STATEMENT,
    LET,
    HYPOTHESIS,
    DEFINITION
  }

  /** All sites of a claim, in reading order. What a block supposes is not the claim's to edit. */
  public static List<Site> of(Claim claim) {
    List<Site> sites = new ArrayList<>();
    for (Given given : claim.ownGivens()) {
      sites.addAll(
          given instanceof Given.Let let
              ? of(let.body(), Part.LET)
              : of(((Given.Hypothesis) given).statement(), Part.HYPOTHESIS));
    }
    sites.addAll(of(claim.statement(), Part.STATEMENT));
    return sites;
  }

  public static List<Site> of(Expr root, Part part) {
    List<Site> sites = new ArrayList<>();
    new Site(root, null, 0, part).collect(sites);
    return sites;
  }

  private void collect(List<Site> sites) {
    if (!(above() instanceof Expr.Binder e
        && e.kind() == Expr.BinderKind.DERIVATIVE
        && position == 0)) {
      sites.add(this);
    }
    List<Expr> children = Trees.children(node);
    for (int i = 0; i < children.size(); i++) {
      if (isEditable(children.get(i))) {
        new Site(children.get(i), this, i, part).collect(sites);
      }
    }
  }

  /** Not infinity, a part with no text, or the copy of a {@code let} in a derivative. */
  private boolean isEditable(Expr child) {
    Span own = node.span();
    Span inner = child.span();
    return Calculus.infinity(child) == 0
        && (own.equals(Span.NONE)
            || !inner.source().equals(own.source())
            || (inner.start() < inner.end()
                && inner.start() >= own.start()
                && inner.end() <= own.end()));
  }

  /** This site and those above it, innermost first. */
  public Stream<Site> upwards() {
    return Stream.iterate(this, Objects::nonNull, Site::parent);
  }

  public @Nullable Expr above() {
    return parent == null ? null : parent.node();
  }

  public Site up() {
    return Objects.requireNonNull(parent);
  }

  /** The parent's node with another in this place. */
  public Expr parentWith(Expr replacement) {
    int[] next = {0};
    return Trees.mapChildren(up().node(), child -> next[0]++ == position ? replacement : child);
  }

  public boolean isRightOf(Expr.Operator... operators) {
    return position == 1 && Exprs.is(above(), operators);
  }

  /** Whether the node may be a number or a matrix, as far as its form tells. */
  public boolean isQuantity() {
    return isQuantity(node)
        && !(parent == null && (part == Part.STATEMENT || part == Part.HYPOTHESIS))
        && !(above() instanceof Expr.Logic || above() instanceof Expr.Not);
  }

  private static boolean isQuantity(Expr expr) {
    if (expr instanceof Expr.Binder binder) {
      return !Set.of(Expr.BinderKind.FORALL, Expr.BinderKind.EXISTS, Expr.BinderKind.SET)
          .contains(binder.kind());
    } else if (expr instanceof Expr.Apply apply) {
      return apply.builtin().signature().result() != Type.STATEMENT;
    }
    return !(expr instanceof Expr.Chain
        || expr instanceof Expr.Logic
        || expr instanceof Expr.Not
        || expr instanceof Expr.Range
        || expr instanceof Expr.SetOf);
  }

  /** Whether the node is a whole summand, which has a sign and a coefficient of its own. */
  public boolean isTerm() {
    Expr above = above();
    return isQuantity()
        && !Exprs.isSum(node)
        && (above == null
            || Exprs.isSum(above)
            || above instanceof Expr.Chain
            || (above instanceof Expr.Apply apply
                && apply.builtin() == Builtin.EQUAL_MOD
                && position < 2)
            || (above instanceof Expr.Column && !isInDerivativeHead())
            || above instanceof Expr.Grid
            || above instanceof Expr.Cases
            || (above instanceof Expr.Binder binder && Exprs.same(binder.body(), node)));
  }

  /** Whether it is the point or the order of a derivative. */
  private boolean isInDerivativeHead() {
    return parent != null
        && parent.position == 0
        && parent.above() instanceof Expr.Binder e
        && e.kind() == Expr.BinderKind.DERIVATIVE;
  }

  /** What the node is if it is a whole exponent, index or bound. */
  Edit.@Nullable Kind ownRole() {
    Expr above = above();
    if (isRightOf(Expr.Operator.POWER)
        || (position == 0
            && above instanceof Expr.Binder e
            && e.kind() == Expr.BinderKind.COEFFICIENT)) {
      return Edit.Kind.EXPONENT;
    } else if (above instanceof Expr.Range || (above instanceof Expr.Chain && up().isCondition())) {
      return Edit.Kind.BOUND;
    }
    boolean index =
        (above instanceof Expr.Call call && !isOfANumber(call))
            || (above instanceof Expr.Index && position > 0)
            || (above instanceof Expr.Apply apply
                && (apply.builtin() == Builtin.BINOMIAL || isIndexed(apply.builtin().signature())));
    return index ? Edit.Kind.INDEX : null;
  }

  /** The library names a real argument {@code x}, as in {@code sqrt(x)}. That is no index. */
  private boolean isOfANumber(Expr.Call call) {
    return call.definition().isBundled()
        && call.definition().parameters().get(position).name().equals("x");
  }

  /** Whether it is a family of numbers or matrices, with a fixed list of integers for indices. */
  private static boolean isIndexed(Signature signature) {
    return signature.fewest() == signature.most()
        && signature.types().stream().allMatch(Type::isInteger)
        && (signature.result().isNumber() || signature.result() == Type.MATRIX);
  }

  /** Whether a statement here is a hypothesis, a filter or a condition of {@code cases}. */
  private boolean isCondition() {
    Expr above = above();
    if (above instanceof Expr.Logic || above instanceof Expr.Not) {
      return up().isCondition();
    }
    return part == Part.HYPOTHESIS
        || above instanceof Expr.Cases
        || (above instanceof Expr.Binder binder && position < binder.clauses().size());
  }

  /** What a number in this place is part of. */
  public Edit.Kind role() {
    return upwards()
        .map(Site::ownRole)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Edit.Kind.COEFFICIENT);
  }

  /** Whether the claim says that the node is true, and does not use it as a condition. */
  public boolean isAsserted() {
    Expr above = above();
    if (above == null) {
      return part == Part.STATEMENT;
    }
    boolean passedOn =
        above instanceof Expr.Logic e
            ? e.connective() == Expr.Connective.AND
                || (e.connective() == Expr.Connective.IMPLIES && position == 1)
            : above instanceof Expr.Binder binder
                && binder.kind() == Expr.BinderKind.FORALL
                && position == binder.clauses().size();
    return passedOn && up().isAsserted();
  }

  /** The variables of the binders around the node. */
  public List<Symbol> boundVariables() {
    List<Symbol> bound = new ArrayList<>();
    for (Site site = this; site.parent != null; site = site.parent) {
      if (site.above() instanceof Expr.Binder binder) {
        for (Clause clause : binder.clauses().subList(0, site.position)) {
          if (clause instanceof Clause.Over over) {
            bound.add(over.variable());
          }
        }
      }
    }
    return bound;
  }
}
