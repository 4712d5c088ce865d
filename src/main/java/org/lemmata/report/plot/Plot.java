package org.lemmata.report.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;
import org.lemmata.print.Formula;
import org.lemmata.print.layout.Markup;
import org.lemmata.report.Evidence;

/** The two sides as a figure, hatched where the claim fails. */
public final class Plot {
  private static final int LEFT = 66;
  private static final int RIGHT = 400;
  private static final int TOP = 10;
  private static final int BOTTOM = 200;
  private static final int HATCH_SPACING = 2;

  /** Decimals, since values may be far beyond the range of a double. */
  private static final MathContext PRECISION = MathContext.DECIMAL64;

  /** The scale is set by this share of the samples, those nearest to the counterexample. */
  private static final int NEAR = 3;

  private final Curve curve;
  private final List<Curve.Sample> samples;
  private final BigDecimal lowest;
  private final BigDecimal highest;
  private final StringBuilder svg = new StringBuilder();

  private Plot(Curve curve) {
    this.curve = curve;
    this.samples = curve.samples();
    List<Curve.Sample> nearest =
        samples.stream()
            .filter(sample -> sample.values().findAny().isPresent())
            .sorted(Comparator.comparing(sample -> sample.at().subtract(curve.witness()).abs()))
            .limit(samples.size() / NEAR)
            .toList();
    List<BigDecimal> near = values(nearest).sorted().toList();
    // Deciles, which a pole does not move.
    List<BigDecimal> shown = new ArrayList<>(values(nearest.subList(0, 1)).toList());
    shown.addAll(List.of(near.get(near.size() / 10), near.get(near.size() * 9 / 10)));
    BigDecimal room = Collections.max(shown).subtract(Collections.min(shown), PRECISION);
    BigDecimal floor = Collections.min(shown).subtract(room, PRECISION);
    BigDecimal ceiling = Collections.max(shown).add(room, PRECISION);
    values(samples)
        .filter(y -> y.compareTo(floor) >= 0 && y.compareTo(ceiling) <= 0)
        .forEach(shown::add);
    BigDecimal least = Collections.min(shown);
    BigDecimal most = Collections.max(shown);
    BigDecimal span = most.subtract(least, PRECISION);
    BigDecimal margin =
        span.signum() == 0 ? most.abs().max(BigDecimal.ONE) : span.scaleByPowerOfTen(-1);
    this.lowest = least.subtract(margin, PRECISION);
    this.highest = most.add(margin, PRECISION);
  }

  public static String html(Curve curve) {
    return new Plot(curve).figure();
  }

  private static BigDecimal decimal(Rational value) {
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), PRECISION);
  }

  private static Stream<BigDecimal> values(List<Curve.Sample> samples) {
    return samples.stream().flatMap(Curve.Sample::values).map(Plot::decimal);
  }

  private String figure() {
    String name = curve.variable().name();
    regions();
    axes(name);
    side("left", Curve.Sample::left);
    side("right", Curve.Sample::right);
    svg.append(
        "<path class=\"witness\" stroke-width=\"2\" d=\"M%s %sV%sl-5 8h10l-5 -8\"/>\n"
            .formatted(x(curve.witness()), TOP, BOTTOM));
    boolean excludes = samples.stream().anyMatch(sample -> sample.state() == Curve.State.EXCLUDED);
    boolean hatches = samples.stream().anyMatch(sample -> sample.state() == Curve.State.FAILS);
    return "<figure><svg class=\"plot\" viewBox=\"0 0 430 245\" role=\"img\" aria-label=\"Both sides, against %s\">\n%s</svg>\n"
            .formatted(Markup.escape(name), svg)
        + "<figcaption>The left side (%s) and the right side (%s) of %s, at %s values of %s. The arrow marks the counterexample %s.%s%s</figcaption></figure>\n"
            .formatted(
                curve.isDiscrete() ? "dots" : "solid",
                curve.isDiscrete() ? "rings" : "dashed",
                Formula.of(curve.link()).html(),
                samples.size(),
                Formula.name(name).html(),
                Markup.escape(Evidence.point(curve.counterexample())),
                hatches ? " The claim fails where the plot is hatched." : "",
                excludes ? " The hypotheses exclude what is grey." : "");
  }

  private void regions() {
    for (int start = 0, end = 0; start < samples.size(); start = ++end) {
      Curve.State state = samples.get(start).state();
      while (end + 1 < samples.size() && samples.get(end + 1).state() == state) {
        end++;
      }
      double from = x(samples.get(start).at());
      double to = x(samples.get(end).at());
      if (state == Curve.State.EXCLUDED) {
        svg.append(
            "<path class=\"excluded\" d=\"M%s %sH%sV%sH%sz\"/>\n"
                .formatted(from, TOP, to, BOTTOM, from));
      } else if (state == Curve.State.FAILS) {
        // Each stroke stands on a point that was evaluated.
        svg.append("<path class=\"hatch\" opacity=\".45\" d=\"");
        for (int i = start; i <= end; i += curve.isDiscrete() ? 1 : HATCH_SPACING) {
          svg.append("M%s %sV%s".formatted(x(samples.get(i).at()), TOP, BOTTOM));
        }
        svg.append("\"/>\n");
      }
    }
  }

  private void axes(String name) {
    svg.append("<path class=\"axis\" d=\"M%s %sV%sH%s\"/>\n".formatted(LEFT, TOP, BOTTOM, RIGHT));
    label(LEFT - 6, TOP + 8, "end", rounded(highest, digits(lowest, highest)));
    label(LEFT - 6, BOTTOM, "end", rounded(lowest, digits(lowest, highest)));
    if (lowest.signum() < 0 && highest.signum() > 0) {
      double zero = y(BigDecimal.ZERO);
      svg.append("<path class=\"axis\" d=\"M%s %sH%s\"/>\n".formatted(LEFT, zero, RIGHT));
      if (zero > TOP + 18 && zero < BOTTOM - 18) {
        label(LEFT - 6, zero + 4, "end", "0");
      }
    }
    int digits =
        digits(decimal(samples.get(0).at()), decimal(samples.get(samples.size() / 4).at()));
    for (int i = 0; i < samples.size(); i += samples.size() / 4) {
      Rational at = samples.get(i).at();
      svg.append("<path class=\"axis\" d=\"M%s %sv4\"/>".formatted(x(at), BOTTOM));
      label(x(at), BOTTOM + 21, "middle", rounded(decimal(at), digits));
    }
    label((LEFT + RIGHT) / 2.0, BOTTOM + 39, "middle", name);
  }

  /** The pen lifts where the value is missing or off the scale, and so across a pole. */
  private void side(String side, Function<Curve.Sample, @Nullable Rational> valueAt) {
    StringBuilder path = new StringBuilder();
    boolean down = false;
    for (Curve.Sample sample : samples) {
      Rational exact = valueAt.apply(sample);
      BigDecimal value = exact == null ? null : decimal(exact);
      if (value == null || value.compareTo(lowest) < 0 || value.compareTo(highest) > 0) {
        down = false;
      } else if (curve.isDiscrete()) {
        svg.append(
            "<circle class=\"%s\" cx=\"%s\" cy=\"%s\" r=\"%s\"/>\n"
                .formatted(side, x(sample.at()), y(value), side.equals("left") ? 2.5 : 6));
      } else {
        String point = x(sample.at()) + " " + y(value);
        path.append(down ? "L" + point : "M" + point + "h0");
        down = true;
      }
    }
    if (!path.isEmpty()) {
      svg.append(
          "<path class=\"curve %s\" stroke-linecap=\"round\" d=\"%s\"/>\n".formatted(side, path));
    }
  }

  /** Enough to tell two marks of an axis apart, as far as there is room. */
  private static int digits(BigDecimal one, BigDecimal other) {
    BigDecimal size = one.abs().max(other.abs());
    BigDecimal gap = one.subtract(other, PRECISION);
    int lost = size.precision() - size.scale() - (gap.precision() - gap.scale());
    return Math.max(3, Math.min(7, lost + 2));
  }

  private void label(double x, double y, String anchor, String text) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
            .formatted(x, y, anchor, Markup.escape(text)));
  }

  private double x(Rational at) {
    Rational from = samples.get(0).at();
    Rational share = at.subtract(from).divide(samples.get(samples.size() - 1).at().subtract(from));
    return between(LEFT, RIGHT, decimal(share));
  }

  private double y(BigDecimal value) {
    BigDecimal span = highest.subtract(lowest, PRECISION);
    return between(BOTTOM, TOP, value.subtract(lowest, PRECISION).divide(span, PRECISION));
  }

  /** In eighths, which print exactly. */
  private static double between(int from, int to, BigDecimal share) {
    return from + Math.round(8 * share.doubleValue() * (to - from)) / 8.0;
  }

  private static String rounded(BigDecimal value, int digits) {
    BigDecimal decimal = value.round(new MathContext(digits)).stripTrailingZeros();
    String text = Math.abs(decimal.scale()) < 6 ? decimal.toPlainString() : decimal.toString();
    return text.replace("+", "").replace('-', '−');
  }
}
