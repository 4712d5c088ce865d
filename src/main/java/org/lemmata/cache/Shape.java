package org.lemmata.cache;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Method;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * What one claim or definition says, without its layout, title, refs or notation. Names count,
 * because counterexamples and proofs mention them.
 *
 * @param digest covers the names of the definitions called, but not their bodies
 * @param callees the definitions called directly, in order of first call
 */
record Shape(String digest, List<Definition> callees) {
  static Shape of(Claim claim) {
    Tokens tokens = new Tokens();
    tokens.add(claim.kind() == Claim.Kind.ASSUME ? "assume" : "claim", claim.name());
    tokens.symbols(claim.variables());
    tokens.givens(claim.givens());
    tokens.expression(claim.statement());
    tokens.method(claim.method());
    claim.using().forEach(use -> tokens.add("using", use.name()));
    return tokens.shape();
  }

  static Shape of(Definition definition) {
    Tokens tokens = new Tokens();
    tokens.add("def", definition.name());
    tokens.symbols(definition.parameters());
    tokens.givens(definition.givens());
    tokens.expression(definition.body());
    return tokens.shape();
  }

  /** A tree in prefix order, each node with its number of children. */
  private static final class Tokens {
    private final List<String> words = new ArrayList<>();
    private final Set<Definition> callees = new LinkedHashSet<>();
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

    Shape shape() {
      return new Shape(Digests.of(words), List.copyOf(callees));
    }

    void add(Object... parts) {
      for (Object part : parts) {
        words.add(part.toString());
      }
    }

    /** Tells apart variables and lets that share a name. */
    private int number(Object named) {
      return numbers.computeIfAbsent(named, unused -> numbers.size());
    }

    private void symbol(Symbol symbol) {
      add(symbol.role(), symbol.name(), number(symbol));
    }

    void symbols(List<Symbol> symbols) {
      add(symbols.size());
      symbols.forEach(this::symbol);
    }

    void givens(List<Given> givens) {
      add(givens.size());
      for (Given given : givens) {
        if (given instanceof Given.Let let) {
          let(let);
        } else {
          expression(((Given.Hypothesis) given).statement());
        }
      }
    }

    private void let(Given.Let let) {
      boolean first = !numbers.containsKey(let);
      add("let", let.name(), number(let));
      if (first) {
        expression(let.body());
      }
    }

    void method(@Nullable Method method) {
      if (method instanceof Method.Induction induction) {
        add("induction");
        symbol(induction.variable());
      } else if (method instanceof Method.Congruence congruence) {
        add("congruence");
        expressions(
            Stream.of(congruence.transform(), congruence.inverse())
                .filter(Objects::nonNull)
                .toList());
      } else if (method instanceof Method.Elimination elimination) {
        add("elimination");
        symbol(elimination.block());
        expressions(List.of(elimination.blocks(), elimination.indices(), elimination.pivot()));
      } else if (method != null) {
        throw new IllegalStateException("no cache key for " + method.getClass());
      }
    }

    void expression(Expr expr) {
      add(expr.getClass().getSimpleName());
      label(expr);
      if (!(expr instanceof Expr.Literal || expr instanceof Expr.Variable)) {
        expressions(Trees.children(expr));
      }
    }

    private void expressions(List<Expr> exprs) {
      add(exprs.size());
      exprs.forEach(this::expression);
    }

    /** What a node holds besides its kind and its children. */
    private void label(Expr expr) {
      if (expr instanceof Expr.Literal e) {
        add(e.digits());
      } else if (expr instanceof Expr.Variable e) {
        symbol(e.symbol());
      } else if (expr instanceof Expr.LetUse e) {
        let(e.let());
      } else if (expr instanceof Expr.Call e) {
        add(e.definition().name());
        callees.add(e.definition());
      } else if (expr instanceof Expr.Apply e) {
        add(e.builtin());
      } else if (expr instanceof Expr.Arithmetic e) {
        add(e.operator());
      } else if (expr instanceof Expr.Chain e) {
        add(e.relations());
      } else if (expr instanceof Expr.Logic e) {
        add(e.connective());
      } else if (expr instanceof Expr.Grid e) {
        add(e.rows().size());
      } else if (expr instanceof Expr.Binder e) {
        add(e.kind(), e.clauses().size());
        for (Clause clause : e.clauses()) {
          if (clause instanceof Clause.Over over) {
            symbol(over.variable());
          } else {
            add("filter");
          }
        }
      }
    }
  }
}
