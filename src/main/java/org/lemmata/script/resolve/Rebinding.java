package org.lemmata.script.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lemmata.print.Printer;
import org.lemmata.syntax.ReadingLimits;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * Puts a bound variable in the place of one in sight, for the derivatives of one item. A let sees
 * no bound variable, so each that depends on the old one is written out.
 */
final class Rebinding {
  private int written;

  /** Nothing, once too much has been written out. */
  Optional<Expr> apply(Expr body, Symbol old, Symbol fresh) {
    Expr rebound = new Pass(old, fresh, body).rebound(body, false);
    return written > ReadingLimits.EXPANSION ? Optional.empty() : Optional.of(rebound);
  }

  private final class Pass {
    private final Symbol old;
    private final Map<Symbol, Symbol> replaced = new HashMap<>();
    private final IdentityHashMap<Given.Let, Boolean> depends = new IdentityHashMap<>();
    private final Expr body;

    Pass(Symbol old, Symbol fresh, Expr body) {
      this.old = old;
      this.body = body;
      replaced.put(old, fresh);
    }

    Expr rebound(Expr expr, boolean inLet) {
      if (inLet && ++written > ReadingLimits.EXPANSION) {
        return expr;
      } else if (expr instanceof Expr.Variable use) {
        return new Expr.Variable(replaced.getOrDefault(use.symbol(), use.symbol()), use.span());
      } else if (expr instanceof Expr.LetUse use) {
        return dependsOnOld(use.let()) ? rebound(use.let().body(), true) : use;
      } else if (expr instanceof Expr.Binder binder && !inLet) {
        return Trees.mapChildren(apart(binder), child -> rebound(child, false));
      }
      return Trees.mapChildren(expr, child -> rebound(child, inLet));
    }

    private boolean dependsOnOld(Given.Let let) {
      return depends.computeIfAbsent(let, unused -> Trees.mentions(let.body(), old));
    }

    /** Renames each variable that, in print, would capture a name of a let written out below it. */
    private Expr.Binder apart(Expr.Binder binder) {
      List<Expr> lets =
          Trees.nodes(List.of(binder)).stream()
              .filter(node -> node instanceof Expr.LetUse use && dependsOnOld(use.let()))
              .toList();
      Set<String> captured = names(lets);
      List<Clause> clauses = new ArrayList<>();
      for (Clause clause : binder.clauses()) {
        if (clause instanceof Clause.Over over && captured.contains(over.variable().name())) {
          Set<String> taken = names(List.of(body));
          replaced.values().forEach(symbol -> taken.add(symbol.name()));
          String name = over.variable().name();
          while (taken.contains(name)) {
            name += "1";
          }
          Symbol renamed = new Symbol(name, Symbol.Role.BOUND, over.variable().span());
          replaced.put(over.variable(), renamed);
          clauses.add(new Clause.Over(renamed, over.domain()));
        } else {
          clauses.add(clause);
        }
      }
      return new Expr.Binder(binder.kind(), clauses, binder.body(), binder.span());
    }
  }

  private static Set<String> names(List<Expr> roots) {
    return Trees.nodes(roots).stream()
        .filter(Printer::isName)
        .map(Printer::text)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
