package org.lemmata.print;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.text.Span;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;

/** The notation of scripts. What it prints reads back as the same tree. */
final class ScriptNotation extends PrecedencePrinter<String> {
  static final ScriptNotation SPACED = new ScriptNotation(" ");

  /** For exponents, indices and the ends of ranges. */
  private static final ScriptNotation TIGHT = new ScriptNotation("");

  private final String gap;

  private ScriptNotation(String gap) {
    this.gap = gap;
  }

  @Override
  String brackets(String inner) {
    return "(" + inner + ")";
  }

  @Override
  String infix(String left, OperatorSymbol sign, String right) {
    String space = sign == OperatorSymbol.PLUS || sign == OperatorSymbol.MINUS ? gap : " ";
    return left + space + sign.spelling() + space + right;
  }

  @Override
  String prefix(OperatorSymbol sign, String operand) {
    return sign.spelling() + (sign == OperatorSymbol.NOT ? " " : "") + operand;
  }

  @Override
  Level afterMinus() {
    return Level.POWER;
  }

  @Override
  Level insideConnective(Level connective) {
    return switch (connective) {
      case IFF -> Level.IMPLIES;
      case IMPLIES -> Level.OR;
      case OR -> Level.AND;
      default -> Level.NOT;
    };
  }

  @Override
  Term<String> product(Expr left, Expr right) {
    Expr coefficient = left instanceof Expr.Negate minus ? minus.operand() : left;
    String factor = operand(right, Level.POWER);
    // A name that starts with e would make 2e-6 of it.
    boolean sideBySide = coefficient instanceof Expr.Literal && factor.matches("[a-df-zA-DF-Z(].*");
    return factors(left, sideBySide ? factor : gap + "*" + gap + factor);
  }

  @Override
  Term<String> quotient(Expr numerator, Expr denominator) {
    return factors(numerator, gap + "/" + gap + operand(denominator, Level.POWER));
  }

  private Term<String> factors(Expr left, String rest) {
    Term<String> first = term(left);
    Level level = first.level() == Level.SIGNED ? Level.SIGNED : Level.PRODUCT;
    return new Term<>(operand(first, Level.SIGNED) + rest, level);
  }

  @Override
  Term<String> power(Expr base, Expr exponent) {
    String raised = TIGHT.operand(exponent, Level.POWER);
    // Braces after ^ only group, as in TeX.
    return new Term<>(
        operand(base, Level.ATOM) + "^" + (raised.startsWith("{") ? brackets(raised) : raised),
        Level.POWER);
  }

  @Override
  Term<String> primary(Expr expr) {
    if (expr instanceof Expr.Range e) {
      String ends = TIGHT.operand(e.from(), Level.SUM) + ".." + TIGHT.operand(e.to(), Level.SUM);
      return new Term<>(ends, Level.RANGE);
    } else if (expr instanceof Expr.Apply e && e.builtin() == Builtin.EQUAL_MOD) {
      return congruence("%s = %s (mod %s)", e.arguments());
    }
    return new Term<>(atom(expr), Level.ATOM);
  }

  @Override
  Term<String> incongruence(List<Expr> arguments) {
    return congruence("%s != %s (mod %s)", arguments);
  }

  private Term<String> congruence(String pattern, List<Expr> arguments) {
    Object[] parts = arguments.stream().map(part -> operand(part, Level.SUM)).toArray();
    return new Term<>(String.format(Locale.ROOT, pattern, parts), Level.RELATION);
  }

  private String atom(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return e.digits();
    } else if (expr instanceof Expr.Variable e) {
      return e.symbol().name();
    } else if (expr instanceof Expr.LetUse e) {
      return e.let().name();
    } else if (expr instanceof Expr.Call e) {
      return e.definition().spelling()
          + (e.arguments().isEmpty() ? "" : brackets(list(e.arguments())));
    } else if (expr instanceof Expr.Apply e) {
      return apply(e);
    } else if (expr instanceof Expr.Transpose e) {
      return operand(e.operand(), Level.ATOM) + "'";
    } else if (expr instanceof Expr.Index e) {
      return operand(e.target(), Level.ATOM) + "[" + TIGHT.list(e.indices()) + "]";
    } else if (expr instanceof Expr.Cases e) {
      return cases(e);
    } else if (expr instanceof Expr.Binder e) {
      return binder(e);
    } else if (expr instanceof Expr.Column e) {
      return joined("[", e.entries().stream().map(this::columnEntry), "]");
    } else if (expr instanceof Expr.Grid e) {
      return joined("[", e.rows().stream().map(row -> "[" + list(row) + "]"), "]");
    }
    return "{" + list(((Expr.SetOf) expr).elements()) + "}";
  }

  /** Bars and {@code !} are kept where the author wrote them. */
  private String apply(Expr.Apply apply) {
    Builtin builtin = apply.builtin();
    Span span = apply.span();
    if (builtin.isConstant()) {
      return builtin.spelling();
    } else if (builtin == Builtin.FACTORIAL
        && span.source().text().startsWith("!", span.end() - 1)) {
      String operand = operand(apply.arguments().get(0), Level.ATOM);
      return (operand.endsWith("!") ? brackets(operand) : operand) + "!";
    } else if (builtin == Builtin.ABS && span.source().text().startsWith("|", span.start())) {
      return "|" + operand(apply.arguments().get(0), Level.SUM) + "|";
    }
    return builtin.spelling() + brackets(list(apply.arguments()));
  }

  /** A bare column inside a column would be read as a row of a matrix. */
  private String columnEntry(Expr entry) {
    return entry instanceof Expr.Column || entry instanceof Expr.Grid
        ? brackets(form(entry))
        : form(entry);
  }

  private String cases(Expr.Cases cases) {
    Stream<String> branches =
        cases.branches().stream().map(b -> form(b.condition()) + ": " + form(b.value()));
    Stream<String> otherwise = Stream.ofNullable(cases.otherwise()).map(e -> "else: " + form(e));
    return joined("cases(", Stream.concat(branches, otherwise), ")");
  }

  private String binder(Expr.Binder binder) {
    Stream<String> rest = binder.clauses().stream().skip(1).map(this::clause);
    String clauses = joined("", Stream.concat(Stream.of(opening(binder)), rest), "");
    return binder.kind() == Expr.BinderKind.SET
        ? "{" + form(binder.body()) + " : " + clauses + "}"
        : binder.kind().spelling() + brackets(clauses + ", " + form(binder.body()));
  }

  private String opening(Expr.Binder binder) {
    if (!Calculus.isAnalytic(binder.kind()) || binder.kind() == Expr.BinderKind.INTEGRAL) {
      return binder.clauses().isEmpty() ? "" : clause(binder.clauses().get(0));
    }
    Clause.Over over = Calculus.over(binder);
    String name = over.variable().name();
    if (binder.kind() == Expr.BinderKind.DERIVATIVE) {
      String point =
          Calculus.isInSight(binder) ? "" : " = " + operand(Calculus.point(binder), Level.SUM);
      return name
          + point
          + (Calculus.isFirstOrder(binder) ? "" : ", " + form(Calculus.order(binder)));
    }
    return name
        + (binder.kind() == Expr.BinderKind.COEFFICIENT ? ", " : " -> ")
        + form(over.domain());
  }

  private String clause(Clause clause) {
    if (clause instanceof Clause.Over over) {
      String link = over.domain() instanceof Expr.Range ? " = " : " in ";
      return over.variable().name() + link + operand(over.domain(), Level.RANGE);
    }
    Expr condition = ((Clause.Filter) clause).condition();
    boolean looksLikeABinding =
        condition instanceof Expr.Chain chain
            && chain.relations().equals(List.of(Expr.Relation.IN))
            && isName(chain.operands().get(0));
    return looksLikeABinding ? brackets(form(condition)) : form(condition);
  }

  static boolean isName(Expr expr) {
    return expr instanceof Expr.Variable
        || expr instanceof Expr.LetUse
        || (expr instanceof Expr.Apply apply && apply.builtin().isConstant())
        || (expr instanceof Expr.Call call && call.arguments().isEmpty());
  }

  private String list(List<Expr> parts) {
    return joined("", parts.stream().map(this::form), "");
  }

  private static String joined(String open, Stream<String> parts, String close) {
    return parts.collect(Collectors.joining(", ", open, close));
  }
}
