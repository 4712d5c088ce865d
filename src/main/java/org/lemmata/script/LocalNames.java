package org.lemmata.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Span;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Symbol;

/** The parameters, lets and bound variables round an expression, innermost first. */
final class LocalNames {
  static final LocalNames EMPTY = new LocalNames(null, "", null, null);

  private final @Nullable LocalNames outer;
  private final String name;
  private final @Nullable Symbol symbol;
  private final Given.@Nullable Let let;

  private LocalNames(
      @Nullable LocalNames outer, String name, @Nullable Symbol symbol, Given.@Nullable Let let) {
    this.outer = outer;
    this.name = name;
    this.symbol = symbol;
    this.let = let;
  }

  LocalNames with(Symbol symbol) {
    return new LocalNames(this, symbol.name(), symbol, null);
  }

  LocalNames with(Given.Let let) {
    return new LocalNames(this, let.name(), null, let);
  }

  /** A use of the name at that place, if it is in scope. */
  @Nullable Expr use(String wanted, Span span) {
    for (LocalNames scope = this; scope != null; scope = scope.outer) {
      if (scope.name.equals(wanted) && scope.symbol != null) {
        return new Expr.Variable(scope.symbol, span);
      } else if (scope.name.equals(wanted) && scope.let != null) {
        return new Expr.LetUse(scope.let, span);
      }
    }
    return null;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (LocalNames scope = this; scope.outer != null; scope = scope.outer) {
      names.add(scope.name);
    }
    return names;
  }
}
