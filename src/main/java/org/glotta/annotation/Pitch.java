package org.glotta.annotation;

/** The marks and the F0 of one recording. */
public record Pitch(PitchMarks marks, F0Track f0) {}
