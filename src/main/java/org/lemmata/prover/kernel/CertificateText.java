package org.lemmata.prover.kernel;

import java.util.List;
import java.util.stream.Collectors;
import org.lemmata.prover.region.Region;

/** Writes a certificate for the account of a proof. Nothing rests on it. */
final class CertificateText {
  private static final int LONGEST = 400;

  private CertificateText() {}

  static String sentence(Region region, Certificate certificate) {
    Certificates.Bound bound = Certificates.check(region, certificate);
    String claim = "`" + bound.value() + (bound.strict() ? " > 0`" : " >= 0`");
    String written = of(region, certificate);
    return written.length() > LONGEST
        ? claim + ": it expands into a sum of products of quantities that are not negative."
        : claim + ", since it equals `" + written + "`, where no factor is negative.";
  }

  private static String of(Region region, Certificate certificate) {
    if (certificate instanceof Certificate.Sum sum) {
      return sum.parts().stream().map(part -> of(region, part)).collect(Collectors.joining(" + "));
    } else if (certificate instanceof Certificate.Product product) {
      List<String> factors =
          product.parts().stream()
              .map(part -> operand(region, part))
              .filter(text -> !text.equals("1"))
              .toList();
      return factors.isEmpty() ? "1" : String.join(" * ", factors);
    } else if (certificate instanceof Certificate.Quotient quotient) {
      String divisor = of(region, quotient.divisor());
      return divisor.equals("1")
          ? of(region, quotient.dividend())
          : operand(region, quotient.dividend()) + " / (" + divisor + ")";
    }
    return Certificates.check(region, certificate).value().toString();
  }

  private static String operand(Region region, Certificate certificate) {
    String text = of(region, certificate);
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
