package org.lemmata.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lemmata.cli.process.Refusal;
import org.lemmata.manuscript.Review;
import org.lemmata.manuscript.Reviewer;
import org.lemmata.script.Program;
import org.lemmata.text.Source;
import org.lemmata.text.Spelling;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which claims a command is about, and what it asks of them. */
public final class Selection {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A script, a folder of them, or a manuscript.")
  public List<Path> paths = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description = "Only the claims of these names.")
  public List<String> only = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "proved|checked",
      description = "Fail the claims that have a weaker verdict.")
  public @Nullable Requirement requirement;

  /** The files of the manuscripts that are being checked. */
  public final Set<Source> manuscripts =
      Collections.newSetFromMap(Collections.synchronizedMap(new java.util.WeakHashMap<>()));

  public boolean isFromManuscript(Result result) {
    return manuscripts.contains(result.script().source());
  }

  public boolean accepts(Result result) {
    Outcome outcome = result.outcome();
    if (requirement != null) {
      return requirement.isMetBy(outcome);
    }
    return isFromManuscript(result) ? !Review.isAlarm(outcome) : outcome.verdict().holds();
  }

  /** The paths that are no manuscripts. */
  public List<Path> scriptPaths() {
    return paths.stream().filter(path -> !Reviewer.isManuscript(path)).toList();
  }

  /** Refuses a name that none of these claims has. */
  public static void requireNames(List<String> only, List<String> names) {
    for (String name : only) {
      if (!names.contains(name)) {
        throw new Refusal(
            "no claim is named `" + name + "`", Spelling.suggestion(name, names).orElse(null));
      }
    }
  }

  /**
   * The scripts of a program.
   *
   * @param only the names asked for; empty for all
   * @throws Refusal if it has errors, no claims, or none of one of the names
   */
  public static List<Script> scripts(Program program, List<String> only) {
    Refusal.throwIfAny(program.errors());
    List<String> names =
        program.scripts().stream().flatMap(s -> s.claims().stream()).map(Claim::name).toList();
    requireNames(only, names);
    if (names.isEmpty()) {
      throw new Refusal(
          "there is no claim to check", "a claim looks like this: `claim two: 1 + 1 = 2`");
    }
    return program.scripts();
  }
}
