package io.github.cfnunit.internal.tree;

import org.jspecify.annotations.Nullable;

/** Where something is written, whichever loop pass copied it. It is fit for use as a key. */
public record Place(String file, int offset) implements Comparable<Place> {
  @Override
  public int compareTo(Place other) {
    return file.equals(other.file)
        ? Integer.compare(offset, other.offset)
        : file.compareTo(other.file);
  }

  // Written out, here and in the other keys of every run: the JVM takes long to link its own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place that && offset == that.offset && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return 31 * file.hashCode() + offset;
  }
}
