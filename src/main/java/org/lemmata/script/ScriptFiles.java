package org.lemmata.script;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** Finds scripts on disk. */
public final class ScriptFiles {
  private ScriptFiles() {}

  /** The {@code .proof} files under a folder, sorted. Hidden files and folders are left out. */
  public static List<Path> under(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
            return isHidden(dir) && !dir.equals(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            boolean script = file.toString().toLowerCase(Locale.ROOT).endsWith(".proof");
            if (script && !isHidden(file) && !attributes.isOther()) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            // An editor's temporary file may vanish, but an unreadable folder may hold scripts.
            if (failure instanceof FileSystemLoopException
                || isHidden(file)
                || Files.notExists(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }
        });
    // By text, so that the order is the same on every system.
    found.sort(Comparator.comparing(file -> file.toString().replace('\\', '/')));
    return found;
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  /** The one name of a file, however it is reached, and whether or not it is saved yet. */
  public static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      Path absolute = path.toAbsolutePath();
      Path parent = absolute.getParent();
      Path name = absolute.getFileName();
      return parent == null || name == null ? absolute : identity(parent).resolve(name).normalize();
    }
  }
}
