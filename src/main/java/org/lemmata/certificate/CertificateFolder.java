package org.lemmata.certificate;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.text.AtomicFiles;
import org.lemmata.text.Decoder;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;

/**
 * A folder of certificates. A file is named {@code CLAIM.SCRIPT.json}, with a number before the
 * ending where two claims of a run would share a name.
 */
public final class CertificateFolder {
  private static final long LARGEST_FILE = 32L << 20;
  private static final int LONGEST_PART = 100;
  private static final String ENDING = ".json";

  private final Path folder;

  public CertificateFolder(Path folder) {
    this.folder = folder;
  }

  /** A name as part of a file's name: no dot, and nothing that a file system would refuse. */
  private static String part(String name) {
    String safe =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace(".", "%2E").replace("*", "%2A");
    return safe.length() <= LONGEST_PART
        ? safe
        : safe.substring(0, LONGEST_PART) + Integer.toHexString(name.hashCode());
  }

  private static String part(Script script) {
    return part(script.source().name().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.proof$", ""));
  }

  /** The file of each claim. The names differ even where letter case does not count. */
  private IdentityHashMap<Claim, Path> files(List<Script> scripts) {
    IdentityHashMap<Claim, Path> files = new IdentityHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Script script : scripts) {
      for (Claim claim : script.claims()) {
        String name = part(claim.name()) + "." + part(script);
        int use = uses.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
        files.put(claim, folder.resolve(name + (use == 1 ? "" : "." + use) + ENDING));
      }
    }
    return files;
  }

  /** Writes the texts, and removes the old certificates of the claims that are now without one. */
  public void write(
      List<Script> scripts, IdentityHashMap<Claim, String> texts, List<Claim> unproved)
      throws IOException {
    IdentityHashMap<Claim, Path> files = files(scripts);
    for (Claim claim : unproved) {
      Files.deleteIfExists(Objects.requireNonNull(files.get(claim)));
    }
    for (Map.Entry<Claim, String> text : texts.entrySet()) {
      AtomicFiles.write(Objects.requireNonNull(files.get(text.getKey())), text.getValue());
    }
  }

  /**
   * The files that may hold each claim's certificate: its own, or else, since a script may have
   * been renamed, those for a claim of its name that belong to no other claim of these scripts.
   */
  IdentityHashMap<Claim, List<Path>> find(List<Script> scripts) throws IOException {
    Map<String, List<Path>> byClaim = new HashMap<>();
    try (Stream<Path> listed = Files.list(folder)) {
      for (Path file : listed.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(ENDING)) {
          byClaim
              .computeIfAbsent(name.substring(0, name.indexOf('.')), unused -> new ArrayList<>())
              .add(file);
        }
      }
    }
    IdentityHashMap<Claim, Path> files = files(scripts);
    Set<Path> owned = new HashSet<>(files.values());
    IdentityHashMap<Claim, List<Path>> found = new IdentityHashMap<>();
    files.forEach(
        (claim, own) -> {
          List<Path> named = byClaim.getOrDefault(part(claim.name()), List.of());
          found.put(
              claim,
              named.contains(own)
                  ? List.of(own)
                  : named.stream().filter(file -> !owned.contains(file)).toList());
        });
    return found;
  }

  static String read(Path file) throws CertificateFile.Rejected {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
        throw new CertificateFile.Rejected(
            "the certificate is not a file of at most " + (LARGEST_FILE >> 20) + " MB");
      }
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new CertificateFile.Rejected(
          "the certificate cannot be read: " + Decoder.reason(unreadable));
    }
  }
}
