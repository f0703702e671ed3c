package org.folga.core;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Gives a new file the readers and writers of another. */
final class Permissions {
  private Permissions() {}

  /** Creates an empty file that nobody can open who could not open the original. */
  static void createAsPrivateAs(Path original, Path file) throws IOException {
    if (posix(file) != null) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      return;
    }
    Files.createFile(file);
    AclFileAttributeView list = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (list != null) {
      try {
        list.setAcl(Files.getFileAttributeView(original, AclFileAttributeView.class).getAcl());
      } catch (IOException notAllowedOnThisDrive) {
        return;
      }
    }
  }

  /** Gives a file the group and the mode of the original. */
  static void copy(Path original, Path file) throws IOException {
    copy(original, file, Set.of());
  }

  /** Opens a file to all who may use its folder, as far as the drive allows. */
  static void shareLikeItsFolder(Path file) {
    try {
      copy(file.getParent(), file, Set.of(OWNER_EXECUTE, GROUP_EXECUTE, OTHERS_EXECUTE));
    } catch (IOException goneOrNotAllowed) {
      return;
    }
  }

  private static void copy(Path original, Path file, Set<PosixFilePermission> without)
      throws IOException {
    PosixFileAttributeView view = posix(file);
    if (view == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(original, PosixFileAttributes.class);
    Set<PosixFilePermission> mode = new HashSet<>(wanted.permissions());
    mode.removeAll(without);
    try {
      if (!wanted.group().equals(view.readAttributes().group())) {
        view.setGroup(wanted.group());
      }
    } catch (IOException notAMember) {
      mode.removeAll(Set.of(GROUP_READ, GROUP_WRITE, GROUP_EXECUTE)); // They were another group's.
    }
    view.setPermissions(mode);
  }

  private static PosixFileAttributeView posix(Path file) {
    return Files.getFileAttributeView(
        file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
  }
}
