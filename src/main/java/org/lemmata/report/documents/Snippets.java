package org.lemmata.report.documents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.print.Formula;
import org.lemmata.print.Printer;
import org.lemmata.script.Loader;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Method;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Result;

/** Reads the formulas that a proof's summary quotes, so that they can be typeset like the claim. */
final class Snippets {
  private static final int LONGEST = 400;
  private static final String PRIME = "′";

  /** Stands for a prime, which no name in a script may hold. */
  private static final String PRIME_IN_A_NAME = "__prime";

  private static final Pattern VARIABLE = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*+(?!\\()");
  private static final Set<String> KEYWORDS =
      Set.of(
          "and",
          "or",
          "not",
          "implies",
          "iff",
          "in",
          "else",
          "mod",
          "inf",
          "integers",
          "reals",
          "primes",
          "euler_gamma");

  private static final Pattern CALL = Pattern.compile("[\\p{L}\\p{N}_]\\(");

  /** How the prover speaks of a congruence, in letters that no script declares. */
  private static final Pattern ABOUT_MATRICES =
      Pattern.compile("(det\\()?X \\* M \\* X'[ ()=*^2XMdet]*");

  /** A formula without a call means the same in every script, and has none here. */
  private record Quotation(String text, @Nullable Script script) {}

  private final Loader loader = new Loader();

  /** The same conditions recur in case after case, and in each report. */
  private final Map<Quotation, Optional<Expr>> parsed = new HashMap<>();

  /** The parts of each claim by their text, for those that cannot be read apart from it. */
  private final IdentityHashMap<Claim, Map<String, Expr>> parts = new IdentityHashMap<>();

  /** As for the claim's script, but also a part of the claim, whose letters may be matrices. */
  Optional<List<Formula>> read(String text, Result result) {
    if (ABOUT_MATRICES.matcher(text).matches()) {
      return Optional.of(
          List.of(
              Formula.tex(
                  text.replace("'", "^{\\mathsf{T}}").replace("*", "").replace("det", "\\det"))));
    }
    return read(text, result.script())
        .or(
            () ->
                Optional.ofNullable(
                        parts.computeIfAbsent(result.claim(), Snippets::parts).get(text))
                    .map(part -> List.of(Formula.inline(part))));
  }

  private static Map<String, Expr> parts(Claim claim) {
    List<Expr> found = new ArrayList<>();
    for (Expr node : Trees.nodes(List.of(claim.statement()))) {
      if (node instanceof Expr.Chain chain) {
        for (int i = 0; i < chain.relations().size(); i++) {
          found.add(Syntax.link(chain, i));
        }
      } else if (node instanceof Expr.Apply) {
        found.add(node);
      }
    }
    if (claim.method() instanceof Method.Congruence congruence) {
      found.add(congruence.transform());
    } else if (claim.method() instanceof Method.Elimination elimination) {
      found.add(elimination.pivot());
    }
    return found.stream().collect(Collectors.toMap(Printer::text, part -> part, (a, b) -> a));
  }

  /** The members of a list of formulas, or nothing if the text is anything else. */
  Optional<List<Formula>> read(String text, Script script) {
    if (text.length() > LONGEST
        || text.contains(PRIME_IN_A_NAME)
        || text.contains("#")
        || isClaimName(text, script)) {
      return Optional.empty();
    }
    List<Formula> formulas = new ArrayList<>();
    for (String member : members(text.replace(PRIME, PRIME_IN_A_NAME))) {
      Quotation quotation =
          new Quotation(member.strip(), CALL.matcher(member).find() ? script : null);
      Optional<Expr> tree = parsed.computeIfAbsent(quotation, this::parse);
      if (tree.isEmpty()) {
        return Optional.empty();
      }
      formulas.add(Formula.inline(withPrimes(tree.get())));
    }
    return Optional.of(formulas);
  }

  private static boolean isClaimName(String text, Script script) {
    return text.length() > 1
        && VARIABLE.matcher(text).matches()
        && script.visibleClaims().stream().anyMatch(claim -> claim.name().equals(text));
  }

  /**
   * Split at the outer commas. A bracket that closes nothing leaves one member that is no formula.
   */
  private static List<String> members(String text) {
    List<String> members = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0) {
        return List.of("");
      } else if (c == ',' && depth == 0) {
        members.add(text.substring(start, i));
        start = i + 1;
      }
    }
    members.add(text.substring(start));
    return members;
  }

  /** The prover has variables of its own, so the formula is read under a binder of all of them. */
  private Optional<Expr> parse(Quotation quotation) {
    String text = quotation.text();
    String clauses =
        Stream.concat(Stream.of("k"), VARIABLE.matcher(text).results().map(MatchResult::group))
            .filter(name -> !KEYWORDS.contains(name))
            .distinct()
            .map(name -> name + " = 0..0, ")
            .collect(Collectors.joining());
    String rest = clauses + "(" + text + "))";
    boolean mayState = text.matches(".*([<>=]|\\b(in|even|odd)\\b).*");
    return body((mayState ? "forall(" : "sum(") + rest, quotation)
        .or(() -> mayState ? body("sum(" + rest, quotation) : Optional.empty());
  }

  private Optional<Expr> body(String binder, Quotation quotation) {
    Loader.Expression read = loader.expression(binder, quotation.script());
    return read.errors().isEmpty() && read.expr() instanceof Expr.Binder whole
        ? Optional.of(whole.body())
        : Optional.empty();
  }

  private static Expr withPrimes(Expr expr) {
    if (expr instanceof Expr.Variable variable) {
      String name = variable.symbol().name().replace(PRIME_IN_A_NAME, PRIME);
      return new Expr.Variable(new Symbol(name, Symbol.Role.BOUND, expr.span()), expr.span());
    }
    return Trees.mapChildren(expr, Snippets::withPrimes);
  }
}
