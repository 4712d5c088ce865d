package org.lemmata.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.cache.Rechecker;
import org.lemmata.certificate.CertificateFile;
import org.lemmata.certificate.CertificateFolder;
import org.lemmata.cli.flags.EngineFlags;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Refusal;
import org.lemmata.cli.process.Version;
import org.lemmata.report.Run;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;
import picocli.CommandLine.Option;

/** The flag that has a check write its certificates. */
public final class CertificatesFlag {
  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate for each claim that rules prove. The cache is not used.")
  private @Nullable Path folder;

  private final IdentityHashMap<Claim, String> texts = new IdentityHashMap<>();

  /** A cached verdict has no certificate, so with the flag every claim is proved anew. */
  public Rechecker rechecker(
      EngineFlags engine, Collection<String> only, ProcessContext environment) {
    if (folder == null) {
      return engine.rechecker(only, environment);
    }
    String version = Version.number();
    return Rechecker.certifying(
        engine.options(only),
        (claim, certificate) -> keep(claim, CertificateFile.text(claim, certificate, version)));
  }

  private synchronized void keep(Claim claim, String text) {
    texts.put(claim, text);
  }

  public void prepare() {
    if (folder != null) {
      Refusal.unlessWritable(folder);
    }
  }

  /** Also for the lemmas that the selected claims needed. */
  public synchronized List<Line> deliver(Run run) {
    if (folder == null) {
      return List.of();
    }
    List<Claim> unproved = new ArrayList<>();
    for (Result result : run.results()) {
      if (result.outcome().verdict() != VerdictKind.PROVED || !texts.containsKey(result.claim())) {
        texts.remove(result.claim());
        unproved.add(result.claim());
      }
    }
    try {
      new CertificateFolder(folder).write(run.scripts(), texts, unproved);
    } catch (IOException e) {
      throw Refusal.ofWriting(folder, e);
    }
    return List.of(
        Line.of(
            "Wrote "
                + texts.size()
                + (texts.size() == 1 ? " certificate to " : " certificates to ")
                + folder));
  }
}
