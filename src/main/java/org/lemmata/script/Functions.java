package org.lemmata.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.syntax.CommonMistakes;
import org.lemmata.syntax.Node;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr.BinderKind;

/** The built-in names that take arguments, and how each is written. */
public final class Functions {
  static final String CASES = "cases";

  private static final Map<String, BinderKind> BINDERS = new LinkedHashMap<>();
  private static final Map<String, Builtin> BUILTINS = new LinkedHashMap<>();

  static {
    for (BinderKind kind : BinderKind.values()) {
      if (kind != BinderKind.SET) {
        BINDERS.put(kind.name().toLowerCase(Locale.ROOT), kind);
      }
    }
    for (Builtin builtin : Builtin.values()) {
      BUILTINS.put(builtin.spelling(), builtin);
    }
  }

  private Functions() {}

  static @Nullable BinderKind binder(String name) {
    return BINDERS.get(name);
  }

  static @Nullable Builtin builtin(String name) {
    return BUILTINS.get(name);
  }

  /** Every function, predicate and binder that a script need not define. */
  public static List<String> builtInNames() {
    return Stream.of(BUILTINS.keySet(), BINDERS.keySet(), Set.of(CASES))
        .flatMap(Set::stream)
        .toList();
  }

  /** A call of one of {@link #builtInNames} with its arguments named. */
  public static String usage(String name) {
    String arguments =
        switch (name) {
          case "sum", "prod", "diag", "vector", "dirsum" -> "i = a..b, EXPRESSION";
          case "forall", "exists" -> "i = a..b, STATEMENT";
          case "matrix" -> "i = a..b, j = c..d, EXPRESSION";
          case CASES -> "CONDITION: VALUE, ..., else: VALUE";
          case "min", "max", "gcd" -> "a, b, ...";
          case "abs", "floor", "ceil" -> "x";
          case "mod" -> "a, n";
          case "binomial" -> "n, k";
          case "ramanujan" -> "m, u";
          case "divides" -> "a, b";
          case "congruent", "kron" -> "A, B";
          case "submatrix" -> "M, [rows], [columns]";
          case "span" -> "v, ...";
          case "blocks" -> "A, B, C, D";
          case "blockdiag" -> "A, ...";
          case "size", "subsets" -> "S";
          case "matrices" -> "m, n, S";
          case "icg_energy", "icg_adjacency" -> "n, D";
          case "symmetric",
              "posdef",
              "psd",
              "transpose",
              "inverse",
              "det",
              "trace",
              "rank",
              "vec",
              "norm1",
              "inertia",
              "kernel" ->
              "M";
          default -> "n";
        };
    return name + "(" + arguments + ")";
  }

  /** What to write for a function as other systems name it. */
  static Optional<String> instead(String foreign) {
    String lower = foreign.toLowerCase(Locale.ROOT);
    String ours =
        switch (lower) {
          case "product" -> "prod";
          case "add", "summation" -> "sum";
          case "binom", "choose" -> "binomial";
          case "ceiling" -> "ceil";
          case "fact" -> "factorial";
          case "eulerphi", "phi", "φ" -> "totient";
          case "isprime", "primeq" -> "is_prime";
          case "evenq" -> "even";
          case "oddq" -> "odd";
          case "tr" -> "trace";
          case "inv" -> "inverse";
          case "ker", "nullspace" -> "kernel";
          case "determinant", "matdet" -> "det";
          case "matrixrank", "matrank" -> "rank";
          case "eye", "identitymatrix", "matid" -> "identity";
          case "kroneckerproduct" -> "kron";
          case "piecewise", "if", "which" -> CASES;
          case "table" -> "vector";
          case "len", "length", "card" -> "size";
          case "icg_maximizers" -> "icg_maximisers";
          default -> lower;
        };
    if (builtInNames().contains(ours)) {
      return Optional.of("write `" + usage(ours) + "`");
    }
    return switch (lower) {
      case "sqrt" -> Optional.of(CommonMistakes.NO_ROOTS);
      case "exp", "log", "ln", "sin", "cos", "tan" ->
          Optional.of("arithmetic is exact and rational, so there is no `" + lower + "`");
      default -> Optional.empty();
    };
  }

  static String countMessage(Node.Call call, int fewest, int most) {
    String count =
        fewest == 0 ? "no arguments" : fewest + (fewest == 1 ? " argument" : " arguments");
    String given = fewest == 0 ? "" : ", not " + call.arguments().size();
    return "`"
        + call.name().text()
        + "` takes "
        + (most > fewest ? "at least " : "")
        + count
        + given;
  }
}
