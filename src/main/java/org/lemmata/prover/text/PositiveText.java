package org.lemmata.prover.text;

import java.util.List;
import java.util.stream.Collectors;
import org.lemmata.kernel.evidence.Positive;

/** Writes an expression that cannot be negative. */
final class PositiveText {
  private static final int LONGEST = 400;

  private PositiveText() {}

  static String sentence(Positive form, boolean strict) {
    String claim = "`" + TermText.of(form.value()) + (strict ? " > 0`" : " >= 0`");
    String written = leaves(form) > LONGEST / 4 ? null : of(form);
    return written == null || written.length() > LONGEST
        ? claim + ": it expands into a sum of products of quantities that are not negative."
        : claim + ", since it equals `" + written + "`, where no factor is negative.";
  }

  private static int leaves(Positive form) {
    if (form instanceof Positive.Sum sum) {
      return sum.parts().stream().mapToInt(PositiveText::leaves).sum();
    } else if (form instanceof Positive.Product product) {
      return product.parts().stream().mapToInt(PositiveText::leaves).sum();
    }
    return form instanceof Positive.Quotient quotient
        ? leaves(quotient.dividend()) + leaves(quotient.divisor())
        : 1;
  }

  private static String of(Positive form) {
    if (form instanceof Positive.Sum sum) {
      return sum.parts().stream().map(PositiveText::of).collect(Collectors.joining(" + "));
    } else if (form instanceof Positive.Product product) {
      List<String> factors =
          product.parts().stream()
              .map(PositiveText::operand)
              .filter(text -> !text.equals("1"))
              .toList();
      return factors.isEmpty() ? "1" : String.join(" * ", factors);
    } else if (form instanceof Positive.Quotient quotient) {
      String divisor = of(quotient.divisor());
      return divisor.equals("1")
          ? of(quotient.dividend())
          : operand(quotient.dividend()) + " / (" + divisor + ")";
    }
    return TermText.of(form.value());
  }

  private static String operand(Positive form) {
    String text = of(form);
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && (text.charAt(i) == '+' || text.charAt(i) == '-')) {
        return "(" + text + ")";
      }
    }
    return text;
  }
}
