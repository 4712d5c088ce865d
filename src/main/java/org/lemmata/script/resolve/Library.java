package org.lemmata.script.resolve;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.script.errors.Problems;
import org.lemmata.script.resolve.Resolver.Resolved;
import org.lemmata.syntax.Parser;
import org.lemmata.text.Resources;
import org.lemmata.text.Source;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Script;

/** The bundled scripts. They are read once, when a name is found nowhere else. */
final class Library {
  private static @Nullable Map<String, Definition> definitions;

  private Library() {}

  /** By spelling, in the order of the library. */
  static synchronized Map<String, Definition> definitions() {
    if (definitions == null) {
      Map<String, Definition> found = new LinkedHashMap<>();
      // While they are being read, the scripts see only what they import.
      definitions = Map.of();
      try {
        for (Script script : read("index.proof", new HashMap<>()).script().withImports()) {
          script.definitions().forEach(definition -> found.put(definition.spelling(), definition));
        }
      } finally {
        definitions = null;
      }
      definitions = found;
    }
    return definitions;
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
