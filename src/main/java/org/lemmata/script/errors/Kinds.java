package org.lemmata.script.errors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Expr.Operator;
import org.lemmata.tree.Given;
import org.lemmata.tree.Signature;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * Finds the kind of each part of an item, and reports those that can never fit. What depends on a
 * parameter or on a size is left to evaluation.
 */
public final class Kinds {
  /** A definition with the kinds of its arguments. */
  public record Instance(Definition definition, List<Kind> arguments) {}

  /** Calls inside calls are followed this far. */
  private static final int MOST_CALLS = 6;

  private static final int MOST_INSTANCES = 2_000;

  private final KindRules rules;
  private final Map<Instance, Kind> results;
  private final @Nullable Definition unfinished;
  private final int calls;
  private final Map<Symbol, Kind> symbols = new HashMap<>();
  private final IdentityHashMap<Given.Let, Kind> lets = new IdentityHashMap<>();

  /** {@code unfinished} is the definition being checked, which has no body yet. */
  public Kinds(Problems problems, Map<Instance, Kind> results, @Nullable Definition unfinished) {
    this(problems, results, unfinished, 0);
  }

  private Kinds(
      Problems problems, Map<Instance, Kind> results, @Nullable Definition unfinished, int calls) {
    this.rules = new KindRules(problems);
    this.results = results;
    this.unfinished = unfinished;
    this.calls = calls;
  }

  public void check(List<Given> givens) {
    for (Given given : givens) {
      if (given instanceof Given.Hypothesis hypothesis) {
        Expr statement = hypothesis.statement();
        Trees.introduced(statement)
            .ifPresent(member -> symbols.put(member, ofMembers(Trees.children(statement).get(1))));
        need(statement, Kind.STATEMENT);
      } else {
        of((Given.Let) given);
      }
    }
  }

  private static Kind ofMembers(Expr set) {
    if (set instanceof Expr.LetUse use) {
      return ofMembers(use.let().body());
    } else if (set instanceof Expr.Apply apply) {
      return switch (apply.builtin()) {
        case REALS, INTEGERS, PRIMES, DIVISORS -> Kind.NUMBER;
        case VECTORS, MATRICES, PERMUTATIONS, GRAPHS, KERNEL, SPAN -> Kind.NUMERIC;
        case SUBSETS, ICG_MAXIMISERS -> Kind.SET;
        case SEQUENCES -> Kind.SEQUENCE;
        default -> Kind.ANY;
      };
    }
    return set instanceof Expr.Range ? Kind.NUMBER : Kind.ANY;
  }

  public Kind need(Expr expr, Kind needed) {
    Kind found = of(expr);
    rules.require(expr, found, needed);
    return found;
  }

  private Kind needAll(List<Expr> parts, Kind needed, Kind result) {
    parts.forEach(part -> need(part, needed));
    return result;
  }

  private Kind of(Given.Let let) {
    Kind kind = lets.get(let);
    if (kind == null) {
      kind = of(let.body());
      lets.put(let, kind);
    }
    return kind;
  }

  public Kind of(Expr expr) {
    if (expr instanceof Expr.Literal) {
      return Kind.NUMBER;
    } else if (expr instanceof Expr.Variable e) {
      return e.symbol().isFree() && e.symbol().role() != Symbol.Role.OBJECT
          ? Kind.NUMBER
          : symbols.getOrDefault(e.symbol(), Kind.ANY);
    } else if (expr instanceof Expr.LetUse e) {
      return of(e.let());
    } else if (expr instanceof Expr.Arithmetic e) {
      return arithmetic(e);
    } else if (expr instanceof Expr.Call e) {
      return call(new Instance(e.definition(), e.arguments().stream().map(this::of).toList()));
    } else if (expr instanceof Expr.Apply e) {
      return apply(e);
    } else if (expr instanceof Expr.Negate e) {
      return numeric(e.operand());
    } else if (expr instanceof Expr.Transpose e) {
      Kind operand = of(e.operand());
      rules.transpose(e, operand);
      return operand == Kind.MATRIX ? operand : Kind.NUMERIC;
    } else if (expr instanceof Expr.Index e) {
      rules.index(e, of(e.target()));
      return needAll(e.indices(), Kind.NUMBER, Kind.NUMBER);
    } else if (expr instanceof Expr.Chain e) {
      return chain(e);
    } else if (expr instanceof Expr.Cases e) {
      return cases(e);
    } else if (expr instanceof Expr.Binder e) {
      return binder(e);
    }
    List<Expr> parts = Trees.children(expr);
    if (expr instanceof Expr.Range) {
      return needAll(parts, Kind.NUMBER, Kind.SET);
    } else if (expr instanceof Expr.SetOf) {
      return needAll(parts, Kind.ANY, Kind.SET);
    } else if (expr instanceof Expr.Column || expr instanceof Expr.Grid) {
      return needAll(parts, Kind.NUMBER, parts.size() > 1 ? Kind.MATRIX : Kind.NUMERIC);
    }
    return needAll(parts, Kind.STATEMENT, Kind.STATEMENT);
  }

  private Kind numeric(Expr expr) {
    Kind kind = need(expr, Kind.NUMBER);
    return kind.isNumeric() ? kind : Kind.NUMERIC;
  }

  private Kind arithmetic(Expr.Arithmetic expr) {
    Kind left = numeric(expr.left());
    Kind right = numeric(expr.right());
    Operator operator = expr.operator();
    rules.product(expr, left);
    if (operator == Operator.POWER) {
      return left;
    } else if (left == Kind.NUMBER && right == Kind.NUMBER) {
      return Kind.NUMBER;
    }
    // A row times a column is 1x1, so only a number keeps a factor plainly large.
    boolean keepsSize =
        operator == Operator.ADD
            || operator == Operator.SUBTRACT
            || left == Kind.NUMBER
            || right == Kind.NUMBER;
    return keepsSize && (left == Kind.MATRIX || right == Kind.MATRIX) ? Kind.MATRIX : Kind.NUMERIC;
  }

  /** The body is read again with these arguments, silently: a guard may keep a misfit away. */
  private Kind call(Instance instance) {
    Definition definition = instance.definition();
    if (definition.equals(unfinished) || calls >= MOST_CALLS || results.size() >= MOST_INSTANCES) {
      return Kind.ANY;
    }
    Kind known = results.putIfAbsent(instance, Kind.ANY);
    if (known != null) {
      return known;
    }
    Kinds inner = new Kinds(new Problems(), results, unfinished, calls + 1);
    for (int i = 0; i < instance.arguments().size(); i++) {
      inner.symbols.put(definition.parameters().get(i), instance.arguments().get(i));
    }
    Kind result = inner.of(definition.body());
    results.put(instance, result);
    return result;
  }

  private Kind apply(Expr.Apply expr) {
    Signature signature = expr.builtin().signature();
    Kind last = Kind.ANY;
    for (int i = 0; i < expr.arguments().size(); i++) {
      last = need(expr.arguments().get(i), Kind.ofArgument(signature.argument(i)));
    }
    boolean large =
        switch (expr.builtin()) {
          case INERTIA -> true;
          case TRANSPOSE, INVERSE, VEC -> last == Kind.MATRIX;
          case IDENTITY ->
              Constants.value(expr.arguments().get(0))
                  .filter(n -> n.compareTo(Rational.ONE) > 0)
                  .isPresent();
          default -> false;
        };
    return large ? Kind.MATRIX : Kind.ofResult(signature.result());
  }

  private Kind chain(Expr.Chain chain) {
    List<Expr> operands = chain.operands();
    List<Kind> kinds = operands.stream().map(this::of).toList();
    for (int i = 0; i < chain.relations().size(); i++) {
      rules.link(
          operands.get(i),
          kinds.get(i),
          chain.relations().get(i),
          operands.get(i + 1),
          kinds.get(i + 1));
    }
    return Kind.STATEMENT;
  }

  private Kind cases(Expr.Cases cases) {
    List<Kind> values = new ArrayList<>();
    for (Expr.Branch branch : cases.branches()) {
      need(branch.condition(), Kind.STATEMENT);
      values.add(of(branch.value()));
    }
    if (cases.otherwise() != null) {
      values.add(of(cases.otherwise()));
    }
    return values.stream().reduce(Kind::or).orElse(Kind.ANY);
  }

  private Kind binder(Expr.Binder binder) {
    boolean filled = true;
    boolean several = false;
    for (Clause clause : binder.clauses()) {
      if (clause instanceof Clause.Over over && Calculus.isAnalytic(binder.kind())) {
        boolean pair =
            binder.kind() == Expr.BinderKind.INTEGRAL
                || binder.kind() == Expr.BinderKind.DERIVATIVE;
        needAll(
            pair ? Trees.children(over.domain()) : List.of(over.domain()),
            Kind.NUMBER,
            Kind.NUMBER);
        symbols.put(over.variable(), Kind.NUMBER);
      } else if (clause instanceof Clause.Over over) {
        need(over.domain(), Kind.SET);
        // A guard may keep a member of a finite set from where it would not fit.
        boolean sure =
            over.domain() instanceof Expr.Range
                || (over.domain() instanceof Expr.Apply set && set.builtin().isConstant());
        symbols.put(over.variable(), sure ? ofMembers(over.domain()) : Kind.ANY);
        filled &= Constants.spansAtLeast(over.domain(), 1);
        several |= Constants.spansAtLeast(over.domain(), 2);
      } else {
        need(((Clause.Filter) clause).condition(), Kind.STATEMENT);
      }
    }
    List<Expr> body = List.of(binder.body());
    return switch (binder.kind()) {
      // An empty sum of matrices is the number 0.
      case SUM, PROD -> numeric(binder.body()).or(Kind.NUMBER);
      case FORALL, EXISTS -> needAll(body, Kind.STATEMENT, Kind.STATEMENT);
      case MATRIX, DIAG, VECTOR ->
          needAll(body, Kind.NUMBER, filled && several ? Kind.MATRIX : Kind.NUMERIC);
      case DIRSUM -> needAll(body, Kind.NUMERIC, Kind.NUMERIC);
      case SET -> needAll(body, Kind.ANY, Kind.SET);
      case MIN, MAX, LIMIT, INTEGER_LIMIT, INTEGRAL, DERIVATIVE, COEFFICIENT ->
          needAll(body, Kind.NUMBER, Kind.NUMBER);
    };
  }
}
