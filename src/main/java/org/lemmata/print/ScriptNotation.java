package org.lemmata.print;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    }
    return new Term<>(atom(expr), Level.ATOM);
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
      return e.builtin().spelling() + brackets(list(e.arguments()));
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
    String clauses = joined("", binder.clauses().stream().map(this::clause), "");
    return binder.kind() == Expr.BinderKind.SET
        ? "{" + form(binder.body()) + " : " + clauses + "}"
        : binder.kind().name().toLowerCase(Locale.ROOT)
            + brackets(clauses + ", " + form(binder.body()));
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
        || (expr instanceof Expr.Call call && call.arguments().isEmpty());
  }

  private String list(List<Expr> parts) {
    return joined("", parts.stream().map(this::form), "");
  }

  private static String joined(String open, Stream<String> parts, String close) {
    return parts.collect(Collectors.joining(", ", open, close));
  }
}
