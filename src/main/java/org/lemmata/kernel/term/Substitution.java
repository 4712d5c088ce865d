package org.lemmata.kernel.term;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Puts values for variables all at once, wherever they occur. */
public final class Substitution {
  private final Map<Unknown, Term> values;
  private final Map<Generator, Term> images = new HashMap<>();
  private final Function<Generator, Term> imageOf = this::image;

  public Substitution(Map<Unknown, Term> values) {
    this.values = values;
  }

  public Term apply(Term term) {
    return values.isEmpty() ? term : term.map(imageOf);
  }

  private Term image(Generator generator) {
    Term image = images.get(generator);
    if (image == null) {
      image =
          Collections.disjoint(generator.unknowns(), values.keySet())
              ? Term.of(generator)
              : rebuild(generator);
      images.put(generator, image);
    }
    return image;
  }

  private Term rebuild(Generator generator) {
    if (generator instanceof Power power) {
      return Powers.of(apply(Term.of(power.base())), apply(Term.of(power.exponent())));
    } else if (generator instanceof Atom atom) {
      return Atom.call(atom.head(), atom.arguments().stream().map(this::apply).toList());
    } else if (generator instanceof Series series) {
      Map<Unknown, Term> outer = new HashMap<>(values);
      outer.remove(series.index());
      return Term.of(
          new Series(
              series.isProduct(),
              series.index(),
              new Substitution(outer).apply(series.body()),
              apply(series.count())));
    }
    return Objects.requireNonNull(values.get((Unknown) generator));
  }
}
