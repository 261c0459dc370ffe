package org.glotta.annotation;

/** What put a pitch mark where it is. */
public enum MarkOrigin {
  /** In regular voice: from the tracker's F0, or on the automatic method's path. */
  REGULAR,
  /** Found by the search forward from the mark before it. */
  FORWARD,
  /** Found by the search backward from the mark after it. */
  BACKWARD,
  /** Halfway between a forward and a backward mark of the same pulse. */
  MERGED,
  /** Placed by the user. */
  CORRECTED
}
