package org.lemmata.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lemmata.lsp.workspace.Document;
import org.lemmata.lsp.workspace.Snapshot;
import org.lemmata.manuscript.Review;
import org.lemmata.manuscript.Reviewer;
import org.lemmata.paper.Manuscript;
import org.lemmata.script.ScriptFiles;

/** Reviews the manuscripts that the editor has open. */
final class ManuscriptReviews {
  private static final Pattern ROOT =
      Pattern.compile("(?im)^%\\s*!\\s*TEX\\s+root\\s*=\\s*(\\S.*?)\\s*$");

  private final Supplier<Reviewer> newReviewer;
  private final Map<Path, Reviewer> reviewers = new HashMap<>();

  ManuscriptReviews(Supplier<Reviewer> newReviewer) {
    this.newReviewer = newReviewer;
  }

  /** A file that another open one inputs is reviewed as a part of that. */
  void review(Snapshot snapshot, Publisher publisher) {
    Map<Path, String> texts =
        snapshot.documents().stream()
            .collect(Collectors.toMap(Document::path, Document::text, (one, other) -> other));
    List<Manuscript> manuscripts =
        snapshot.documents().stream()
            .filter(open -> Reviewer.isManuscript(open.path()))
            .map(ManuscriptReviews::root)
            .distinct()
            .map(
                root ->
                    Manuscript.read(
                        root, file -> Optional.ofNullable(texts.get(ScriptFiles.identity(file)))))
            .toList();
    Set<Path> parts =
        manuscripts.stream()
            .flatMap(manuscript -> manuscript.files().stream().skip(1))
            .map(ScriptFiles::identity)
            .collect(Collectors.toSet());
    reviewers.keySet().retainAll(manuscripts.stream().map(Manuscript::file).toList());
    Reviewer.Listener listener =
        new Reviewer.Listener() {
          @Override
          public void provisional(Review review) {
            snapshot.add(review);
            publisher.show(snapshot);
          }
        };
    for (Manuscript manuscript : manuscripts) {
      if (!parts.contains(manuscript.file())) {
        Review review =
            reviewers
                .computeIfAbsent(manuscript.file(), unused -> newReviewer.get())
                .review(manuscript, listener);
        listener.provisional(review);
        review.faults().forEach(publisher::fault);
      }
    }
  }

  /** The main file, which a comment that TeX editors know may name. */
  private static Path root(Document open) {
    java.util.regex.Matcher named = ROOT.matcher(open.text());
    try {
      Path root =
          named.find()
              ? ScriptFiles.identity(open.path().resolveSibling(named.group(1)))
              : open.path();
      return Files.isRegularFile(root) ? root : open.path();
    } catch (java.nio.file.InvalidPathException notAName) {
      return open.path();
    }
  }
}
