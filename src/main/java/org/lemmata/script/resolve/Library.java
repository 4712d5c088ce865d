package org.lemmata.script.resolve;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.script.errors.Problems;
import org.lemmata.script.resolve.Resolver.Resolved;
import org.lemmata.syntax.Parser;
import org.lemmata.text.Resources;
import org.lemmata.text.Source;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Item;
import org.lemmata.tree.Script;

/** The bundled scripts. They are read once, when a name is found nowhere else. */
public final class Library {
  private static final Map<String, Resolved> FILES = new HashMap<>();
  private static @Nullable Script lemmas;
  private static @Nullable Map<String, Definition> definitions;

  private Library() {}

  /** By spelling, in the order of the library. */
  static synchronized Map<String, Definition> definitions() {
    if (definitions == null) {
      Map<String, Definition> found = new LinkedHashMap<>();
      // While they are being read, the scripts see only what they import.
      definitions = Map.of();
      try {
        for (Script script : read("index.proof", FILES).script().withImports()) {
          script.definitions().forEach(definition -> found.put(definition.spelling(), definition));
        }
      } finally {
        definitions = null;
      }
      definitions = found;
    }
    return definitions;
  }

  /** The theorems that the library states without proof. No script can write their names. */
  public static List<Claim> lemmas() {
    return lemmaScript().claims();
  }

  public static synchronized Script lemmaScript() {
    if (lemmas == null) {
      definitions();
      Script stated = read("lemmas.proof", FILES).script();
      lemmas =
          new Script(
              stated.source(),
              null,
              List.of(),
              stated.claims().stream().<Item>map(Library::bundled).toList());
    }
    return lemmas;
  }

  public static boolean states(Claim claim) {
    return claim.name().startsWith(Definition.BUNDLED);
  }

  private static Claim bundled(Claim claim) {
    return new Claim(
        claim.kind(),
        Definition.BUNDLED + claim.name(),
        claim.title(),
        claim.refs(),
        claim.variables(),
        claim.givens(),
        claim.statement(),
        claim.method(),
        claim.using(),
        claim.nameSpan(),
        claim.span());
  }

  private static Resolved read(String name, Map<String, Resolved> finished) {
    Resolved resolved = finished.get(name);
    if (resolved == null) {
      Parser.Parsed parsed = Parser.script(new Source(name, Resources.text("library/" + name)));
      Problems problems = new Problems();
      Resolver.Importer importer = file -> Optional.of(read(file.value(), finished));
      resolved = new Resolver(problems, importer, Definition.BUNDLED).resolve(parsed);
      if (!parsed.errors().isEmpty() || !problems.errors.isEmpty()) {
        throw new IllegalStateException("the library's " + name + " has errors");
      }
      finished.put(name, resolved);
    }
    return resolved;
  }
}
