package org.lemmata.kernel.term;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Definition;

/** A call that is known to be defined, and is left folded. */
public final class Atom extends Generator {
  /** What is called. */
  public sealed interface Head {
    String name();
  }

  public record Defined(Definition definition) implements Head {
    @Override
    public String name() {
      return definition.name();
    }
  }

  /** A built-in; a predicate stands for 1 where it is true and 0 elsewhere. */
  public record Native(Builtin builtin) implements Head {
    @Override
    public String name() {
      return builtin.spelling();
    }
  }

  /** An entry of a power of a square matrix. The arguments are the exponent, then the rows. */
  public record PowerEntry(int size, int row, int column) implements Head {
    @Override
    public String name() {
      return "entry_" + (row + 1) + "_" + (column + 1) + "_of_power_" + size;
    }
  }

  /** An integer that a theorem says exists, chosen once for each name and arguments. */
  public record Witness(String name) implements Head {
    public Witness {
      // The key has to tell all generators apart.
      Stuck.unless(name.indexOf('(') < 0, "a name has no bracket");
    }
  }

  /** For the arguments v >= 0, r and b, the power b^(r^v). The integer r is at least 2. */
  public record Tower() implements Head {
    @Override
    public String name() {
      return "tower";
    }
  }

  /** No call, but a mark: see {@link Series#front}. */
  public record Front() implements Head {
    @Override
    public String name() {
      return "front";
    }
  }

  /** The positive divisors of a number, by their places from 0. */
  public static final Witness DIVISOR = new Witness("divisor");

  public static final Witness DIVISOR_COUNT = new Witness("divisor_count");

  private final Head head;
  private final List<Term> arguments;
  private final Set<Unknown> unknowns = new TreeSet<>();

  public Atom(Head head, List<Term> arguments) {
    super(
        head.getClass().getSimpleName()
            + ":"
            + head.name()
            + arguments.stream().map(Term::key).collect(Collectors.joining(",", "(", ")")));
    this.head = head;
    this.arguments = List.copyOf(arguments);
    arguments.forEach(argument -> unknowns.addAll(argument.unknowns()));
  }

  public static Term of(Builtin builtin, List<Term> arguments) {
    return Term.of(new Atom(new Native(builtin), arguments));
  }

  public static Term witness(String name, Term... arguments) {
    return call(new Witness(name), List.of(arguments));
  }

  /** The number 1 has one divisor, which is 1. */
  static Term call(Head head, List<Term> arguments) {
    boolean ofOne =
        (head.equals(DIVISOR) || head.equals(DIVISOR_COUNT)) && arguments.get(0).equals(Term.ONE);
    return ofOne ? Term.ONE : Term.of(new Atom(head, arguments));
  }

  public Head head() {
    return head;
  }

  public boolean is(Builtin builtin) {
    return head.equals(new Native(builtin));
  }

  public List<Term> arguments() {
    return arguments;
  }

  @Override
  public Set<Unknown> unknowns() {
    return unknowns;
  }
}
