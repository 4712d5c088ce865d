package org.lemmata.cache;

import java.util.List;
import java.util.Optional;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;

/** Keeps outcomes under their meaning, the options and the engine's build. */
public final class VerdictCache implements Store {
  private final CacheFolder folder;
  private final Meanings meanings;

  public VerdictCache(CacheFolder folder, Meanings meanings) {
    this.folder = folder;
    this.meanings = meanings;
  }

  @Override
  public Optional<Outcome> find(Script script, Claim claim, Options options) {
    return folder
        .read(key(script, claim, options))
        .flatMap(text -> Codec.read(text, Outcome.class));
  }

  @Override
  public void save(Script script, Claim claim, Options options, Outcome outcome) {
    if (!outcome.timedOut()) {
      folder.write(key(script, claim, options), Codec.write(outcome));
    }
  }

  private String key(Script script, Claim claim, Options options) {
    return Digests.of(
        List.of(EngineBuild.ID, Meanings.ofOptions(options), meanings.of(script, claim)));
  }
}
