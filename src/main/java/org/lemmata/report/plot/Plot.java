package org.lemmata.report.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.number.Rational;
import org.lemmata.print.Formula;
import org.lemmata.print.layout.Markup;
import org.lemmata.report.Evidence;

/** A curve as a figure, hatched where the claim fails. */
public final class Plot {
  private static final int LEFT = 66;
  private static final int RIGHT = 400;
  private static final int TOP = 10;
  private static final int BOTTOM = 200;
  private static final int HATCH_SPACING = 2;

  /** Decimals, since values may be far beyond the range of a double. */
  private static final MathContext PRECISION = MathContext.DECIMAL64;

  /** How far the values that hold may dwarf those that fail before they are cut off. */
  private static final BigDecimal HEADROOM = BigDecimal.valueOf(4);

  private final Curve curve;
  private final List<Curve.Sample> samples;
  private final BigDecimal lowest;
  private final BigDecimal highest;
  private final StringBuilder svg = new StringBuilder();

  private Plot(Curve curve) {
    this.curve = curve;
    this.samples = curve.samples();
    BigDecimal all = typicalSize(samples.stream());
    BigDecimal failing = typicalSize(samples.stream().filter(s -> s.state() == Curve.State.FAILS));
    BigDecimal limit =
        failing.signum() == 0 ? all : all.min(failing.multiply(HEADROOM)).max(failing);
    BigDecimal cutOff = limit.multiply(BigDecimal.valueOf(1.5));
    List<BigDecimal> shown = new ArrayList<>(List.of(BigDecimal.ZERO));
    differences(samples.stream()).filter(y -> y.abs().compareTo(cutOff) <= 0).forEach(shown::add);
    BigDecimal least = Collections.min(shown);
    BigDecimal most = Collections.max(shown);
    BigDecimal span = most.subtract(least, PRECISION);
    BigDecimal margin = span.signum() == 0 ? BigDecimal.ONE : span.scaleByPowerOfTen(-1);
    this.lowest = least.subtract(margin, PRECISION);
    this.highest = most.add(margin, PRECISION);
  }

  public static String html(Curve curve) {
    return new Plot(curve).figure();
  }

  private static BigDecimal decimal(Rational value) {
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), PRECISION);
  }

  private static Stream<BigDecimal> differences(Stream<Curve.Sample> samples) {
    return samples.flatMap(sample -> Stream.ofNullable(sample.difference())).map(Plot::decimal);
  }

  /** The ninth decile, which a pole does not move. */
  private static BigDecimal typicalSize(Stream<Curve.Sample> samples) {
    List<BigDecimal> sizes = differences(samples).map(BigDecimal::abs).sorted().toList();
    return sizes.isEmpty() ? BigDecimal.ZERO : sizes.get(sizes.size() * 9 / 10);
  }

  private String figure() {
    String name = curve.variable().name();
    regions();
    axes(name);
    line();
    svg.append(
        "<path class=\"witness\" stroke-width=\"2\" d=\"M%s %sV%sl-5 8h10l-5 -8\"/>\n"
            .formatted(x(curve.witness()), TOP, BOTTOM));
    boolean excludes = samples.stream().anyMatch(sample -> sample.state() == Curve.State.EXCLUDED);
    boolean hatches = samples.stream().anyMatch(sample -> sample.state() == Curve.State.FAILS);
    return "<figure><svg class=\"plot\" viewBox=\"0 0 430 245\" role=\"img\" aria-label=\"Left side less right side, against %s\">\n%s</svg>\n"
            .formatted(Markup.escape(name), svg)
        + "<figcaption>The left side less the right side of %s, at %s values of %s. The arrow marks the counterexample %s.%s%s</figcaption></figure>\n"
            .formatted(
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
        for (int i = start; i <= end; i += HATCH_SPACING) {
          svg.append("M%s %sV%s".formatted(x(samples.get(i).at()), TOP, BOTTOM));
        }
        svg.append("\"/>\n");
      }
    }
  }

  private void axes(String name) {
    double zero = y(BigDecimal.ZERO);
    svg.append(
        "<path class=\"axis\" d=\"M%s %sV%sH%sM%s %sH%s\"/>\n"
            .formatted(LEFT, TOP, BOTTOM, RIGHT, LEFT, zero, RIGHT));
    label(LEFT - 6, zero + 4, "end", "0");
    for (BigDecimal end : List.of(lowest, highest)) {
      if (Math.abs(y(end) - zero) > 14) {
        label(LEFT - 6, y(end) + 4, "end", rounded(end, 2));
      }
    }
    for (int i = 0; i < samples.size(); i += samples.size() / 4) {
      Rational at = samples.get(i).at();
      svg.append("<path class=\"axis\" d=\"M%s %sv4\"/>".formatted(x(at), BOTTOM));
      label(x(at), BOTTOM + 21, "middle", rounded(decimal(at), 3));
    }
    label((LEFT + RIGHT) / 2.0, BOTTOM + 39, "middle", name);
  }

  /** The pen lifts where the value is missing or off the scale, and so across a pole. */
  private void line() {
    svg.append("<path class=\"curve\" stroke-linecap=\"round\" d=\"");
    boolean down = false;
    for (Curve.Sample sample : samples) {
      Rational exact = sample.difference();
      BigDecimal value = exact == null ? null : decimal(exact);
      if (value == null || value.compareTo(lowest) < 0 || value.compareTo(highest) > 0) {
        down = false;
      } else {
        String point = x(sample.at()) + " " + y(value);
        svg.append(down ? "L" + point : "M" + point + "h0");
        down = true;
      }
    }
    svg.append("\"/>\n");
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
