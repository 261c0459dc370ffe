package org.glotta.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The folder that holds a corpus's project, and the lock that lets one program write to it. */
public final class ProjectFolder implements AutoCloseable {
  public static final String NAME = "glotta-project";

  static final String LOCK = ".lock";

  private static final String PLACE_FORMAT = "glotta-place";

  /**
   * Closing any channel to a file drops all of a process's locks on it, so none is opened twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private ProjectFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Where the corpus's project is or would be: where it was moved to, else inside the corpus. */
  public static Path locate(Path root) throws IOException {
    Path pointer = pointer(root);
    if (Files.exists(pointer)) {
      return Path.of(Records.fields(Records.read(pointer, PLACE_FORMAT).get(0)).get(0));
    }
    return root.resolve(NAME);
  }

  private static Path pointer(Path root) throws IOException {
    return UserFolder.path().resolve("places").resolve(nameOf(root) + ".txt");
  }

  private static String nameOf(Path root) throws IOException {
    Path real = root.toRealPath();
    return Objects.toString(real.getFileName(), "")
        + "-"
        + Fingerprint.digest(real.toString().getBytes(UTF_8)).substring(0, 12);
  }

  static void remember(Path root, Path folder) throws IOException {
    Records.write(pointer(root), PLACE_FORMAT, List.of(Records.line(folder.toAbsolutePath())));
  }

  /**
   * A folder that can be written to. The project of a read-only corpus moves to the user's folder.
   */
  static Path writable(Path root) throws IOException {
    Path folder = locate(root);
    if (!folder.startsWith(root) || isWritable(Files.exists(folder) ? folder : root)) {
      return folder;
    }
    Path elsewhere = UserFolder.path().resolve("projects").resolve(nameOf(root));
    if (Files.exists(folder)) {
      UserFolder.copyMissing(folder, elsewhere, true);
    }
    remember(root, elsewhere);
    return elsewhere;
  }

  /** A folder that is marked read-only counts as such for an administrator too. */
  public static boolean isWritable(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return Files.isWritable(path)
        && (posix == null
            || posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
  }

  /**
   * Locks the folder, unless another program or window has it. The system frees a dead one's lock.
   */
  static Optional<ProjectFolder> lock(Path folder) throws IOException {
    Path real =
        Files.isDirectory(folder)
            ? folder.toRealPath()
            : Files.createDirectories(folder).toRealPath();
    if (!HELD.add(real)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel =
          FileChannel.open(real.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked ? Optional.of(new ProjectFolder(real, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        HELD.remove(real);
        if (channel != null) {
          channel.close();
        }
      }
    }
  }

  /** Unlocks the folder, and removes it if nothing was ever stored in it. */
  @Override
  public void close() throws IOException {
    try (lock) {
      String[] names = path.toFile().list();
      if (names != null
          && List.of(names).equals(List.of(LOCK))
          && path.resolve(LOCK).toFile().delete()) {
        path.toFile().delete();
      }
    } finally {
      HELD.remove(path);
    }
  }
}
